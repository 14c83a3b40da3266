@paper
Feature: Disputes and changed proposals (L82-L84, L88-L98, L102-L116)
  As it closes the ledger, a node compares its proposal with those that it holds. A transaction on
  which they differ is a dispute, with a vote from each of them. At every later heartbeat the node
  votes on each dispute. If that changes its set, it proposes again and builds the disputes anew.

  Why: nodes hear transactions at different times, so their first proposals differ. Following the
  majority on each transaction brings the sets together. The node closes at 8 s and first votes at
  9 s, when a transaction needs more than half of the votes, the node's own included.

  Background:
    Given node 1 is under test and trusts 1-5

  @L83 @L84 @L88 @L89 @L92 @L93 @L94 @L106 @L107
  Scenario: A transaction that most peers propose is added
    When nodes 2-4 send a proposal of "a"
    And node 5 sends a proposal of nothing
    And the node runs until 9 s
    Then the node broadcasts a proposal of "a" at 9 s

  @L89 @L90 @L95 @L96 @L97 @L108 @L109
  Scenario: A transaction that most peers lack is dropped
    When a client submits "a"
    And node 2 sends a proposal of "a"
    And nodes 3-5 send a proposal of nothing
    And the node runs until 9 s
    Then the node broadcasts a proposal of nothing at 9 s

  @L90 @L126 @R1
  Scenario: The node's own yes counts as a yes
    With it, 3 of 5 are in favour, so the transaction stays.

    When a client submits "a"
    And nodes 2-3 send a proposal of "a"
    And nodes 4-5 send a proposal of nothing
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a"
    When the node runs until 9 s
    Then the node sends no proposal

  @L90 @L126 @R1
  Scenario: The node's own no counts as a no
    With it, 2 of 5 are in favour, so the transaction stays out.

    When nodes 2-3 send a proposal of "a"
    And nodes 4-5 send a proposal of nothing
    And the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    When the node runs until 9 s
    Then the node sends no proposal

  @L91 @L126
  Scenario: A peer that has not proposed has no vote
    Silence is no vote against, or crashed peers would keep every transaction out. Here 2 of 3 are
    in favour.

    When nodes 2-3 send a proposal of "a"
    And the node runs until 9 s
    Then the node broadcasts a proposal of "a" at 9 s

  @L83 @L86 @L91
  Scenario: A node outside the UNL has no vote
    That leaves 1 of 2 in favour, which is not more than half.

    When node 2 sends a proposal of "a"
    And nodes 6-9 send a proposal of "a"
    And the node runs until 8 s
    Then the node broadcasts a proposal of nothing
    When the node runs until 9 s
    Then the node sends no proposal

  @L87 @L91
  Scenario: Only a peer's last proposal before the close votes
    When nodes 2-5 send a proposal of "a"
    And nodes 2-5 send a proposal of "b", number 1
    And the node runs until 9 s
    Then the node broadcasts a proposal of "b" at 9 s

  @L81 @L91 @R9
  Scenario: The node does not hear its own proposal, which would be a second vote
    When a client submits "a", "b"
    And node 2 sends a proposal of "a"
    And nodes 3-4 send a proposal of nothing
    And node 5 sends a proposal of "a"
    And the node runs until 16 s
    Then the node broadcasts a proposal of "a", number 1 at 9 s
    And the node broadcasts a proposal of nothing, number 2 at 16 s

  @L98 @L102 @L103 @L104 @L105 @L111
  Scenario: All disputes are voted on in one heartbeat, and make one new proposal
    Of 5 votes, "kept", "added" and "also added" get 3, "dropped" gets 2 and "refused" gets 1.

    When a client submits "kept", "dropped", "undisputed"
    And node 2 sends a proposal of "undisputed", "kept", "added", "also added"
    And node 3 sends a proposal of "undisputed", "kept", "added", "refused"
    And node 4 sends a proposal of "undisputed", "added", "also added"
    And node 5 sends a proposal of "undisputed", "dropped", "also added"
    And the node runs until 8 s
    And the node runs until 9 s
    Then the node broadcasts a proposal of "undisputed", "kept", "added", "also added"
    And the node sends no other messages

  @L110 @L112 @L113 @R5
  Scenario: A changed proposal has the same parent, the next number and the current time
    The number tells peers that this is a later proposal, and the new time keeps it from expiring.

    When nodes 2-4 send a proposal of "a"
    And node 5 sends a proposal of "b"
    And the node runs until 8 s
    And the next heartbeat comes at 9300 ms
    Then the node broadcasts a proposal of "a" on genesis, number 1, dated 9300 ms

  @L110 @L127
  Scenario: A proposal that does not change is not sent again
    When a client submits "a"
    And nodes 2-3 send a proposal of "a"
    And nodes 4-5 send a proposal of "a", "b"
    And the node runs until 8 s
    Then the node broadcasts a proposal of "a"
    When the node runs until 20 s
    Then the node sends no messages

  @L112 @L115 @L116
  Scenario: After a change, proposals that came since the close get their votes
    When nodes 2-5 send a proposal of "a"
    And the node runs until 8 s
    And nodes 2-5 send a proposal of "b", number 1
    And the node runs until 10 s
    Then the node broadcasts a proposal of "a", number 1 at 9 s
    And the node broadcasts a proposal of "b", number 2 at 10 s

  @L114
  Scenario: After a change, a dispute that the peers have settled is gone
    When a client submits "a", "b"
    And nodes 2-3 send a proposal of "b"
    And nodes 4-5 send a proposal of nothing
    And the node runs until 8 s
    And nodes 4-5 send a proposal of "b", "c", number 1
    And the node runs until 20 s
    Then the node broadcasts a proposal of "b", number 1 at 9 s
    And the node sends no other messages

  @L101 @L115 @L116
  Scenario: After a change, stale proposals have no vote
    When nodes 2-5 send a proposal of "a"
    And the node runs until 8 s
    And nodes 2-3 send a proposal of "a", "b", number 1
    And nodes 4-5 send a proposal of "a", number 1, dated -20 s
    And the node runs until 10 s
    Then the node broadcasts a proposal of "a", "b", number 2 at 10 s

  @L83 @L101 @L103
  Scenario: A vote in a dispute outlives its proposal
    When nodes 2-5 send a proposal of "a", dated -30 s
    And the node runs until 9 s
    Then the node broadcasts a proposal of "a" at 9 s
