@rippled-3.0
Feature: When a ledger is final
  A ledger is fully validated when a quorum of the node's UNL has signed it. Only then are its
  transactions executed. Everything before this step is a way to make it likely, and safety rests on
  this step alone.

  Background:
    Given the ledgers:
      | ledger | parent  | transactions |
      | A      | genesis | "a"          |
      | B      | A       | "b"          |
      | X      | genesis | "x"          |
      | Y      | X       | "y"          |

  @server @S19 @S13
  Rule: The quorum is 80% of the UNL, rounded up

    @required
    Scenario Outline: Of <size> validators it takes <quorum>
      Given node 1 is under test and trusts <list>
      And the node is not a validator
      When nodes <short> send a validation of A
      Then the node fully validates nothing
      When node 2 sends a validation of A
      Then the node fully validates A
      And the node executes "a"

      Examples:
        | size | quorum | list  | short |
        | 4    | 4      | 2-5   | 3-5   |
        | 5    | 4      | 2-6   | 3-5   |
        | 9    | 8      | 2-10  | 3-9   |
        | 35   | 28     | 2-36  | 3-29  |
        | 100  | 80     | 2-101 | 3-81  |

    @required @S12
    Scenario: A validator is on its own list, and its own validation counts
      Given node 1 is under test and trusts 2-5
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a", close time 8 s
      And the node runs until 15 s
      And nodes 2-3 send a validation of A
      Then the node fully validates nothing
      When node 4 sends a validation of A
      Then the node fully validates A

  @engine @E26 @E24
  Rule: Only a trusted, full validation of that ledger and number counts, once for each signer
    Three of five have signed A, so one more would make it final.

    Background:
      Given node 1 is under test and trusts 1-5
      When nodes 2-4 send a validation of A

    @required @S3
    Scenario: A validation counts when a stranger passes it on
      When node 6 sends a validation of A, in the name of node 5
      Then the node fully validates A

    @required
    Scenario Outline: It does not count <message> from node <peer>
      Given the ledgers:
        | ledger | parent | transactions |
        | C      | B      | nothing      |
      When node <peer> sends <message>
      Then the node fully validates nothing
      When the node runs until 5 s
      Then the node fully validates nothing
      When nodes 2-5 send a validation of C
      Then the node fully validates C

      Examples:
        | peer | message                     |
        | 4    | a validation of A           |
        | 6    | a validation of A           |
        | 5    | a partial validation of A   |
        | 5    | a validation of X           |
        | 5    | a validation of A, number 2 |

    @required @S3 @signatures
    Scenario Outline: It does not count a forgery: <forgery>
      When node 5 sends a validation of A, <forgery>
      Then the node fully validates nothing
      When node 5 sends a validation of A
      Then the node fully validates A

      Examples:
        | forgery                   |
        | signed by node 4          |
        | with the signature for X  |
        | with the signature "00ff" |

  @engine @E24
  Rule: A signer's numbers must rise
    A signer that breaks this is faulty, and only its first word is taken.

    Background:
      Given node 1 is under test and trusts 1-5

    @required
    Scenario Outline: After signing <first>, a signer does not count for A
      Given the ledgers:
        | ledger | parent | transactions |
        | C      | B      | nothing      |
      When node 5 sends a validation of <first>
      And nodes 2-5 send a validation of A
      Then the node fully validates nothing
      When nodes 2-5 send a validation of C
      Then the node fully validates C

      Examples:
        | first |
        | X     |
        | Y     |

    @exact @first-ledgers
    Scenario Outline: What it signed <since> ago is <state>
      When node 5 sends a validation of Y
      Then the node asks for ledger Y
      When the clock moves to <time> with no heartbeat
      And nodes 2-5 send a validation of A
      Then the node fully validates <final>

      Examples:
        | since       | state                 | time      | final   |
        | 10 min      | still held against it | 600 s     | nothing |
        | over 10 min | forgotten             | 600001 ms | A       |

    @exact
    Scenario: A validation that is dated no later than the signer's last is tallied, and sets off nothing
      When node 5 sends a validation of A, dated 0 s
      And nodes 2-4 send a validation of B
      And node 5 sends a validation of B, dated 0 s
      Then the node fully validates nothing
      # The next look at the tally finds it.
      When ledger B arrives
      Then the node fully validates B

  @engine @E23
  Rule: A validation is current from 5 min before its date until 3 min after
    Old validations could be replayed, and a date far ahead would outlast all later ones.

    Background:
      Given node 1 is under test and trusts 1-5
      When the node starts at 200 s
      And nodes 2-4 send a validation of A

    @required
    Scenario Outline: One from a clock that is a minute <off> counts
      When node 5 sends a validation of A, dated <date>
      Then the node fully validates A

      Examples:
        | off  | date  |
        | slow | 140 s |
        | fast | 260 s |

    @exact
    Scenario Outline: At 200 s, one dated <date> makes <final> final
      When node 5 sends a validation of A, dated <date>
      Then the node fully validates <final>
      When node 5 sends a validation of A, dated 200 s
      Then the node fully validates <then>

      Examples:
        | date  | final   | then    |
        | 20 s  | nothing | A       |
        | 21 s  | A       | nothing |
        | 499 s | A       | nothing |
        | 500 s | nothing | A       |

  @server @S13
  Rule: The last final ledger only moves forward

    Background:
      Given node 1 is under test and trusts 1-5

    @required
    Scenario: A ledger makes its ancestors final with it
      When nodes 2-5 send a validation of B
      Then the node fully validates B
      And the node executes "a", "b"

    @required
    Scenario: A further validation does not make it final again
      When nodes 2-5 send a validation of A
      Then the node fully validates A
      When node 6 sends a validation of A, in the name of node 1
      Then the node fully validates nothing

    @required
    Scenario Outline: A quorum for <other>, which is no later than its final ledger, changes nothing
      Given the node starts on ledger B
      And the ledgers:
        | ledger | parent | transactions | number |
        | Later  | B      | nothing      | 5      |
      When nodes 2-5 send a validation of <other>
      Then the node fully validates nothing
      When the node runs until 25 s
      Then the node fully validates nothing
      When nodes 2-5 send a validation of Later
      Then the node fully validates Later

      Examples:
        | other |
        | X     |
        | Y     |

    @exact @S9
    Scenario: A node that has closed for a number finishes its own ledger first
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And nodes 2-5 send a validation of A
      Then the node fully validates nothing
      When the node runs until 10 s
      Then the node broadcasts a validation of A
      And the node fully validates A

    @exact
    Scenario: It does not wait if the quorum is for a later number
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a validation of B
      Then the node fully validates B

  @server @S9 @S13
  Rule: After each round a node looks for a quorum that it has passed over
    It takes one only with more than a quorum of signers. Here Q is too far ahead to be plausible
    (S15) when its validations come at 10 s, and no longer is when the node has built on it, at
    13 s.

    @exact
    Scenario Outline: With a quorum of 8, eight validations and <ninth> make <final> final
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent | transactions | number |
        | Q      | A      | nothing      | 17     |
      And the node starts on ledger A
      When nodes 2-9 send a validation of Q
      Then the node asks for ledger Q
      When node 10 sends <ninth>
      Then the node fully validates nothing
      When node 2 sends a proposal of nothing on Q
      And the node runs until 13 s
      Then the node fully validates <final>

      Examples:
        | ninth                     | final   |
        | a validation of Q         | Q       |
        | a partial validation of Q | nothing |
        | a validation of B         | nothing |

    @exact
    Scenario Outline: If node <odd> claims another number for Q, the second look makes <final> final
      Given node 1 is under test and trusts 1-10
      And the ledgers:
        | ledger | parent | transactions | number |
        | Q      | A      | nothing      | 17     |
      And the node starts on ledger A
      When nodes <others> send a validation of Q
      Then the node asks for ledger Q
      When node <odd> sends a validation of Q, number 1
      And node 3 sends a proposal of nothing on Q
      And the node runs until 13 s
      Then the node fully validates <final>

      # Nine have signed that ID, and the signer with the lowest node number says which number it has.
      Examples:
        | odd | others | final   |
        | 10  | 2-9    | Q       |
        | 2   | 3-10   | nothing |

  @server @S17
  Rule: A node fetches each ledger that a trusted validator signs

    Background:
      Given node 1 is under test and trusts 1-5
      And ledger B is withheld

    @required
    Scenario: A ledger with a quorum is final once it arrives
      When nodes 2-5 send a validation of B
      Then the node fully validates nothing
      When ledger B is released
      Then the node fully validates B

    @exact
    Scenario: It asks once, and not on a stranger's word
      When node 6 sends a validation of B
      Then the node does nothing
      When node 2 sends a validation of B
      Then the node asks for ledger B
      When node 3 sends a validation of B
      Then the node asks for nothing
      When the node runs until 3 s
      Then the node asks for nothing

    @exact
    Scenario: After a failure, the next need asks again
      When node 2 sends a validation of B
      And the request for ledger B fails
      Then the node does nothing
      When the node runs until 1 s
      Then the node asks for ledger B

    @exact
    Scenario: It holds the ancestors that came with a ledger
      When node 2 sends a validation of B
      Then the node asks for ledger B
      When ledger B is released
      And node 3 sends a validation of A
      Then the node asks for nothing

  @server @S15
  Rule: A ledger that cannot be the network's present one is not taken, whoever signed it
    Its parent must have closed within 5 min of now. Its number may be ahead of the last final one
    by 10, and by one more for every 2 s since that ledger's parent closed.

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario Outline: At <now>, a quorum for a ledger whose parent closed at <closed> makes <final> final
      Given the ledgers:
        | ledger | parent | transactions | close time |
        | P      | A      | nothing      | <closed>   |
        | Q      | P      | nothing      |            |
      And the node starts on ledger A
      When the node starts at <now>
      And nodes 2-5 send a validation of Q
      Then the node asks for ledger Q
      And the node fully validates <final>

      Examples:
        | now   | closed | final   |
        | 10 s  | 310 s  | Q       |
        | 10 s  | 311 s  | nothing |
        | 320 s | 20 s   | Q       |
        | 321 s | 20 s   | nothing |

    @exact @first-ledgers
    Scenario Outline: With no final ledger, old times are allowed up to ledger 10: number <number>
      Given the ledgers:
        | ledger | parent  | transactions | number   |
        | Q      | genesis | nothing      | <number> |
      When the node starts at 400 s
      And nodes 2-5 send a validation of Q
      Then the node asks for ledger Q
      And the node fully validates <final>

      Examples:
        | number | final   |
        | 10     | Q       |
        | 11     | nothing |

    @exact
    Scenario Outline: On ledger 2 at <now>, a quorum for number <number> makes <final> final
      Given the ledgers:
        | ledger | parent | transactions | number   |
        | Q      | B      | nothing      | <number> |
      And the node starts on ledger B
      When the node starts at <now>
      And nodes 2-5 send a validation of Q
      Then the node asks for ledger Q
      And the node fully validates <final>

      # The parent of ledger 2 closed at 10 s.
      Examples:
        | now  | number | final   |
        | 21 s | 17     | Q       |
        | 21 s | 18     | nothing |
        | 0 s  | 12     | Q       |
        | 0 s  | 13     | nothing |

  @engine @E30
  Rule: A sweep, once a minute, forgets the validations of a ledger that nobody has looked at for 10 min

    Background:
      Given node 1 is under test and trusts 1-5
      When nodes 2-3 send a validation of A

    @exact @first-ledgers
    Scenario Outline: After a sweep at <time>, two more validations make <final> final
      Then the node asks for ledger A
      When the timer "sweep" expires at <time>
      Then the node sets the timer "sweep" to 60 s
      When nodes 4-5 send a validation of A
      Then the node fully validates <final>

      Examples:
        | time      | final   |
        | 599999 ms | A       |
        | 600 s     | nothing |

    @exact @E26 @first-ledgers
    Scenario Outline: A look for a quorum starts the 10 min again: <look>
      When the clock moves to 1 s with no heartbeat
      And <look>
      And the timer "sweep" expires at 600 s
      And nodes 4-5 send a validation of A
      Then the node fully validates A

      Examples:
        | look                           |
        | ledger A arrives               |
        | node 4 sends a validation of A |

    @exact @E26 @E8 @first-ledgers
    Scenario: So does a look at them in the open phase
      When a client submits "a"
      And the node runs until 8 s
      And nodes 2-5 send a proposal of "a"
      And the node runs until 11 s
      And the timer "sweep" expires at 610 s
      And node 4 sends a validation of A
      Then the node fully validates A
