@rippled-3.0
Feature: Proposals
  A proposal says which set and close time its author wants for the ledger after a given one. A node
  keeps each trusted peer's newest.
  In these scenarios the node has closed at 8 s with "a". Peers that propose "x" would turn it away
  from ledger A if they counted.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger | parent  | transactions | close time |
      | A      | genesis | "a"          | 10 s       |
      | X      | genesis | "x"          | 10 s       |
      | B      | A       | nothing      | 11 s       |
    When a client submits "a"
    And the node runs until 8 s

  @server @S3
  Rule: Only the signature says whose a proposal is, and only trusted authors count
    Anyone can run a node, and any node may pass a message on.

    @required
    Scenario: Proposals from outside the UNL are ignored
      When node 2 sends a proposal of "a", close time 8 s
      And nodes 6-15 send a proposal of "x", close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required
    Scenario: A proposal counts when a stranger passes it on
      When node 6 sends a proposal of "a", close time 8 s, in the name of node 2
      And node 6 sends a proposal of "a", close time 8 s, in the name of node 3
      And node 6 sends a proposal of "a", close time 8 s, in the name of node 4
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required @signatures
    Scenario Outline: A forged proposal is ignored: <forgery>
      When nodes 2-5 send a proposal of "a", close time 8 s
      And nodes 2-5 send a proposal of "x", number 1, close time 8 s, <forgery>
      And the node runs until 15 s
      Then the node broadcasts a validation of A

      Examples:
        | forgery                   |
        | signed by node 6          |
        | with the signature "00ff" |

    @exact
    Scenario: The node's own proposal, sent back to it, is no peer's
      When node 2 sends a proposal of "a", in the name of node 1
      And the node runs until 15 s
      Then the node sends no validations
      When the node runs until 24 s
      Then the node broadcasts a validation of A

  @engine @E10
  Rule: A peer's proposal with a higher number replaces its last
    Messages can overtake each other, so the number decides and not the order of arrival.

    @required
    Scenario: A peer changes its mind
      When nodes 2-5 send a proposal of "x", close time 8 s
      And nodes 2-5 send a proposal of "a", number 1, close time 10 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @required
    Scenario Outline: Number <number> does not replace number 2
      When nodes 2-5 send a proposal of "a", number 2, close time 10 s
      And nodes 2-5 send a proposal of "x", number <number>, close time 10 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

      Examples:
        | number |
        | 1      |
        | 2      |

    @required
    Scenario: A proposal on another ledger is not part of this round
      When node 2 sends a proposal of "a", close time 8 s
      And nodes 3-5 send a proposal of "x" on X, close time 8 s
      And the node runs until 15 s
      Then the node broadcasts a validation of A

  @engine @E10
  Rule: A peer that bows out has left the round
    A node bows out when it finds that it is on the wrong ledger, so that nobody waits for it.

    @required
    Scenario: Its proposal and its votes are gone
      When node 2 sends a proposal of "a", close time 8 s
      And nodes 3-5 send a proposal of "x", close time 8 s
      And nodes 3-5 send a bow-out of "x"
      And the node runs until 15 s
      Then the node broadcasts a validation of A

    @exact
    Scenario: It cannot come back in that round, and can in the next
      When node 2 sends a proposal of "a"
      And nodes 3-5 send a bow-out of "x"
      And nodes 3-5 send a proposal of "x"
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      When nodes 3-5 send a proposal of "y" on A
      Then the node asks for the set of "y"

    @exact
    Scenario: The number just below that of a bow-out is an ordinary one
      When nodes 2-5 send a proposal of "x", number 4294967294
      And the node runs until 10 s
      Then the node broadcasts a validation of X

  @engine @E14
  Rule: A proposal goes stale 20 s after it arrived
    A peer that has crashed cannot bow out.

    @required
    Scenario: Two peers that disagreed and fell silent do not hold up the rest for ever
      When nodes 2-3 send a proposal of "a", close time 8 s
      And nodes 4-5 send a proposal of "a", "x", close time 8 s
      And the node runs until 18 s
      And nodes 2-3 send a proposal of "a", number 1, close time 10 s
      And the node runs until 37 s
      Then the node broadcasts a validation of A

    @exact
    Scenario: A stale peer's votes go with it
      # Three of four vote for "a", and no two propose the same set.
      When node 2 sends a proposal of "a", "y"
      And node 3 sends a proposal of "a", "z"
      And node 4 sends a proposal of nothing
      And the node runs until 20 s
      And node 4 sends a proposal of nothing, number 1
      And the next heartbeat comes at 27999 ms
      Then the node sends no proposals
      When the next heartbeat comes at 28 s
      Then the node broadcasts a proposal of nothing

    @exact
    Scenario: A stale peer may start again from number 0
      Given the set of "x" is withheld
      When nodes 2-3 send a proposal of "x", number 5
      And the node runs until 27 s
      And node 3 sends a proposal of "x", number 6
      And node 2 sends a proposal of "y", number 0
      Then the node asks for nothing
      When the node runs until 28 s
      And node 2 sends a proposal of "y", number 0
      Then the node asks for the set of "y"

    @exact
    Scenario Outline: The 20 s are on the wall clock, which can jump: <jump>
      Then the node broadcasts a proposal of "a"
      When nodes 2-5 send a proposal of "a"
      And the clock of the node jumps <jump> ahead
      And the node runs until 10 s
      Then the node <acts>

      Examples:
        | jump | acts                         |
        | 17 s | broadcasts a validation of A |
        | 18 s | sends no validations         |

  @engine @E17
  Rule: A node repeats its position after 12 s
    Otherwise its peers would drop it as stale in a long round. Here the round cannot end, as the
    node never gets the set that its peers propose.

    Background:
      Given the set of "x" is withheld
      When nodes 2-5 send a proposal of "x"

    @required
    Scenario: It repeats its position before that goes stale
      When the node runs until 27 s
      Then the node broadcasts a proposal of "a" on genesis

    @exact
    Scenario: Each repeat has the next number and the rounded time
      When the node runs until 19 s
      Then the node sends no proposals
      When the node runs until 20 s
      Then the node broadcasts a proposal of "a", number 1, close time 10 s
      When nodes 2-5 send a proposal of "x", number 1
      And the node runs until 32 s
      Then the node broadcasts a proposal of "a", number 2, close time 10 s at 32 s
      And the node sends no other proposals

  @engine @E4 @E3
  Rule: Proposals that come too early are played back when their round opens
    A faster peer proposes on a ledger that the node has yet to build, and will not repeat that for
    12 s.

    @required
    Scenario: The next round ends on proposals that came during this one
      When nodes 2-5 send a proposal of "a", close time 8 s
      And nodes 2-5 send a proposal of nothing on A, close time 9 s
      And the node runs until 22 s
      Then the node broadcasts a validation of A
      And the node broadcasts a validation of B

    @exact
    Scenario Outline: With early proposals from <peers> of four peers, the next round closes at <closes>
      When nodes 2-5 send a proposal of "a"
      And nodes <early> send a proposal of nothing on A
      And the node runs until 11 s
      Then the node broadcasts a validation of A at 10 s
      And the node broadcasts a proposal of nothing on A, number 0 at <closes>

      # Over half of the last round's proposers make it close without waiting for a heartbeat.
      Examples:
        | peers | early | closes |
        | two   | 2-3   | 11 s   |
        | three | 2-4   | 10 s   |

    @exact @E14
    Scenario: A proposal that is played back is as old as it was
      Given the set of "x" is withheld
      When node 2 sends a proposal of "x" on A
      And nodes 3-5 send a proposal of "a"
      And the node runs until 28 s
      # It arrived at 8 s. Once it is stale the node is alone, and has waited over 15 s since 11 s.
      Then the node broadcasts a validation of B at 28 s

    @exact @E10
    Scenario Outline: Ten proposals of each peer are kept: the early one is <age> from last
      When node 2 sends a proposal of "x" on A
      And node 2 sends a proposal of "a", number 1
      And node 2 sends a proposal of "a", number 2
      And node 2 sends a proposal of "a", number 3
      And node 2 sends a proposal of "a", number 4
      And node 2 sends a proposal of "a", number 5
      And node 2 sends a proposal of "a", number 6
      And node 2 sends a proposal of "a", number 7
      And node 2 sends a proposal of "a", number 8
      And node 2 sends a proposal of "a", number 9
      And node <peer> sends a proposal of "a", number 10
      And the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node asks for <what>

      Examples:
        | age      | peer | what           |
        | tenth    | 3    | the set of "x" |
        | eleventh | 2    | nothing        |
