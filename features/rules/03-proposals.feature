@paper
Feature: Which proposals count (L85-L87, L100-L101)
  A node keeps one proposal for each peer that it trusts, if that builds on the same ledger as its
  own, and discards it once it is over 20 s old. Here the node has proposed "a" at 8 s. It signs at
  its next heartbeat unless it holds proposals that differ, so the signing shows what it kept.

  Why: anyone can start nodes, so only trusted ones may have a say, and one each. A proposal on
  another parent is about another ledger. Expiry keeps a crashed peer's last word from blocking the
  round for ever.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | B      | genesis | "b"          |
    And a client submits "a"
    And the node runs until 8 s

  @L85 @L86 @L87
  Scenario: A trusted peer's proposal on the same parent is kept, and not answered
    When node 2 sends a proposal of "b" on genesis
    Then the node does nothing
    When the node runs until 9 s
    Then the node sends no validation
    When node 2 sends a proposal of "a", number 1
    And the node runs until 10 s
    Then the node broadcasts a validation of A

  @L86
  Scenario: A proposal from outside the UNL is ignored
    When nodes 6-9 send a proposal of "b"
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @L86
  Scenario: A proposal on the wrong parent is ignored
    When nodes 2-5 send a proposal of "b" on B
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @L86 @L87
  Scenario: A proposal on the wrong parent does not displace the peer's last one
    When node 2 sends a proposal of "b" on genesis
    And node 2 sends a proposal of "a" on B, number 1
    And the node runs until 9 s
    Then the node sends no validation
    When node 2 sends a proposal of "a" on genesis, number 1
    And the node runs until 10 s
    Then the node broadcasts a validation of A

  @R9
  Scenario Outline: A proposal in another node's name is ignored, from <who>
    Proposals are not signed. The link tells who sent one, and without this check a peer could vote
    for all the others. Node 1 is under test, 2 and 3 are trusted, and 9 is not.

    When node <sender> sends a proposal of "b", in the name of node <name>
    And the node runs until 9 s
    Then the node broadcasts a validation of A

    Examples:
      | who                           | sender | name |
      | a trusted sender              | 2      | 3    |
      | an untrusted sender           | 9      | 3    |
      | a sender that hides its own   | 2      | 9    |
      | a sender that uses the node's | 2      | 1    |

  @L87
  Scenario: A peer's next proposal replaces its last
    When nodes 2-5 send a proposal of "b"
    And nodes 2-5 send a proposal of "a", number 1
    And the node runs until 9 s
    Then the node broadcasts a validation of A

  @L87
  Scenario: A peer that repeats itself still counts once
    With the node's own, 3 of 4 proposals agree, which is under 80%. Counting the repeats would make
    it 5 of 6.

    When node 2 sends a proposal of "b"
    And nodes 3-4 send a proposal of "a"
    And nodes 3-4 send a proposal of "a", number 1
    And the node runs until 9 s
    Then the node sends no validation
    When node 5 sends a proposal of "a"
    And the node runs until 10 s
    Then the node broadcasts a validation of A

  @L68 @L99 @L100
  Scenario: A proposal that is exactly 20 s old still counts
    It is dated 8 s, and 8 + 20 = 28 s.

    When nodes 2-5 send a proposal of "b"
    And the next heartbeat comes at 28 s
    Then the node sends no validation
    When the node runs until 29 s
    Then the node broadcasts a validation of A

  @L100 @L101
  Scenario: A proposal that is 20 s and 1 ms old is discarded
    When nodes 2-5 send a proposal of "b"
    And the next heartbeat comes at 28001 ms
    Then the node broadcasts a validation of A

  @L100 @L101
  Scenario: A proposal ages from its own date, not from its arrival
    It is 20 s old at 21 s, so the heartbeat at 22 s discards it.

    When nodes 2-5 send a proposal of "b", dated 1 s
    And the node runs until 22 s
    Then the node broadcasts a validation of A at 22 s

  @L100
  Scenario: A proposal that is dated far in the future is not stale
    At 80 s it is just 20 s old.

    When nodes 2-5 send a proposal of "b", dated 60 s
    And the node runs until 80 s
    Then the node sends no validation
    When the node runs until 81 s
    Then the node broadcasts a validation of A

  @L100 @L101
  Scenario: Only the stale proposals are discarded
    Those dated 0 s go at 21 s. Node 5's goes at 26 s, and only then is the node alone.

    When nodes 2-4 send a proposal of "b", dated 0 s
    And node 5 sends a proposal of "b", dated 5 s
    And the node runs until 26 s
    Then the node broadcasts a validation of A at 26 s

  @L100 @L101
  Scenario: A stale proposal stops agreeing, too
    At 20001 ms the three that agree have expired, which leaves 1 of 2.

    When nodes 2-4 send a proposal of "a", dated 0 s
    And node 5 sends a proposal of "b"
    And the next heartbeat comes at 20001 ms
    Then the node sends no validation
    When node 5 sends a proposal of "a", number 1
    And the node runs until 22 s
    Then the node broadcasts a validation of A
