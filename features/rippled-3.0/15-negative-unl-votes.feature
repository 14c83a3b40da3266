@rippled-3.0 @long
Feature: Scoring the validators, and voting on the negative UNL
  When a proposing node closes for a flag ledger, it gives each validator a score: how many of the
  256 ledgers before its last one that validator signed. It then adds up to two votes to its
  position.
  These scenarios are about flag ledger 768, so ledgers 511 to 766 are scored. Their validations
  arrive at once, and bring the node to P, ledger 766. It watches its peers build Q, and then
  proposes.

  @server @S21 @S20
  Rule: A node votes to disable a validator that signed under half of the ledgers

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | nothing      | 780 s      |        |
      When the node starts at 770 s

    @exact
    Scenario Outline: After node 5 signed ledgers <first> to <last>, it proposes <votes>
      When the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And the validations by node 5 of ledgers <first> to <last> on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of <votes> on Q, number 0

      # The scores are 127, 128, 127 and 128.
      Examples:
        | first | last | votes                     |
        | 640   | 766  | "UNLModify 768 disable 5" |
        | 639   | 766  | nothing                   |
        | 510   | 637  | "UNLModify 768 disable 5" |
        | 511   | 638  | nothing                   |

    @exact
    Scenario: A node that signed only 230 itself was away, and does not judge
      When the validations by node 1 of ledgers 537 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of nothing on Q, number 0

    @exact
    Scenario: The ledger that it builds on is not scored, as its validations may be on their way
      When the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And the validations by node 5 of ledgers 640 to 766 on the branch of P arrive
      And node 5 sends a validation of Q
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of "UNLModify 768 disable 5" on Q, number 0

  @server @S21
  Rule: Of several candidates, the last ledger's ID picks one
    Every node then picks the same one, and so the vote can win. It is the one whose number, XOR the
    ID's first two bytes, is lowest.

    @exact
    Scenario Outline: Between 4 and <other>, an ID that starts with <ID> picks <picked>
      Given node 1 is under test and trusts 1-4, <other>
      And the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | <txs>        | 780 s      |        |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-3 of ledgers 639 to 766 on the branch of P arrive
      And node 2 sends a proposal of <txs> on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of "UNLModify 768 disable <picked>" on Q, number 0

      Examples:
        | other | txs | ID   | picked |
        | 5     | "b" | fa9b | 5      |
        | 5     | "c" | ad08 | 4      |
        | 260   | "c" | ad08 | 260    |

  @server @S21
  Rule: At most a quarter of the UNL, rounded up, is listed

    @exact
    Scenario Outline: With <listed> of 1-<size> listed and node 4 silent, it proposes <votes>
      Given node 1 is under test and trusts 1-<size>
      And the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | P      | genesis | nothing      | 770 s      | 766    | <listed>     |
        | Q      | P       | nothing      | 780 s      |        |              |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-3 of ledgers 639 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of <votes> on Q, number 0

      Examples:
        | size | listed | votes                     |
        | 4    | 3      | nothing                   |
        | 5    | 5      | "UNLModify 768 disable 4" |
        | 5    | 3, 5   | nothing                   |

    @exact
    Scenario: Of 25, a seventh may be listed
      Given node 1 is under test and trusts 1-25
      And the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | P      | genesis | nothing      | 770 s      | 766    | 20-25        |
        | Q      | P       | nothing      | 780 s      |        |              |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-3, 5-19 of ledgers 639 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of "UNLModify 768 disable 4" on Q, number 0

  @server @S21
  Rule: A node votes to re-enable a listed validator that signed over 80%, or else one that it no longer trusts

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario Outline: With <listed> listed, and a score of <score> for node 5, it proposes <votes>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | P      | genesis | nothing      | 770 s      | 766    | <listed>     |
        | Q      | P       | nothing      | 780 s      |        |              |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And the validations by node 5 of ledgers <first> to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of <votes> on Q, number 0

      Examples:
        | listed | score | first | votes                       |
        | 5      | 204   | 563   | nothing                     |
        | 5      | 205   | 562   | "UNLModify 768 re-enable 5" |
        | 5-6    | 204   | 563   | "UNLModify 768 re-enable 6" |
        | 5-6    | 205   | 562   | "UNLModify 768 re-enable 5" |

    @exact @S22
    Scenario: A change that this flag ledger will make counts as made
      Given the ledgers:
        | ledger | parent  | transactions              | close time | number |
        | Flag   | genesis | "UNLModify 512 disable 5" | 520 s      | 512    |
        | P      | Flag    | nothing                   | 774 s      | 766    |
        | Q      | P       | nothing                   | 780 s      |        |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-5 of ledgers 562 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of "UNLModify 768 re-enable 5" on Q, number 0

  @server @S21 @S12
  Rule: A validator that the node has trusted for under two flag ledgers is a newcomer, and is not disabled
    It may have signed ledgers that the node took no notice of. To a node that has just started,
    everyone is new.

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario Outline: A node that started on ledger <number> proposes <votes>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | A      | genesis | nothing      | 260 s      | <number> |
        | P      | A       | nothing      | 774 s      | 766      |
        | Q      | P       | nothing      | 780 s      |          |
      And the node starts on ledger A
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of <votes> on Q, number 0

      # It has trusted node 5 since the ledger after its first. That must be below 768 − 512.
      Examples:
        | number | votes                     |
        | 254    | "UNLModify 768 disable 5" |
        | 255    | nothing                   |

    @exact
    Scenario: A validator that a new list has just added is not disabled
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | nothing      | 780 s      |        |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-5 of ledgers 639 to 766 on the branch of P arrive
      And the node is given the list 1-6
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of nothing on Q, number 0

    @exact
    Scenario: A flag ledger with no scores forgets no newcomer, which so keeps its first date
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | nothing      | 780 s      |        |
        | S      | Q       | nothing      | 1040 s     | 1021   |
        | T      | S       | nothing      | 1050 s     |        |
        | U      | T       | nothing      | 1060 s     |        |
      When the node starts at 770 s
      And nodes 2-4 send a validation of P
      And node 2 sends a proposal of nothing on P, number 1, close time 780 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 774 s
      Then the node broadcasts a proposal of nothing on Q, number 0
      # Node 5 leaves the list and comes back. Had it been forgotten at ledger 768, it would be new.
      When the clock moves to 1040 s with no heartbeat
      And the validations by nodes 1-4 of ledgers 791 to 1021 on the branch of S arrive
      And the node is given the list 1-4, 6
      And node 2 sends a proposal of nothing on S, number 1, close time 1050 s
      And node 2 sends a proposal of nothing on T, number 1, close time 1060 s
      And the node runs until 1042 s
      And nodes 2-4, 6 send a validation of T
      And the node is given the list 1-5
      And node 2 sends a proposal of nothing on U
      And the node runs until 1045 s
      Then the node broadcasts a proposal of "UNLModify 1024 disable 5" on U, number 0

  @server @S20
  Rule: Only a proposing node scores, and only with 256 ledgers to go by

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario: At ledger 256 there is one too few
      Given the ledgers:
        | ledger | parent  | transactions | close time | number | negative UNL |
        | P      | genesis | nothing      | 260 s      | 254    | 6            |
        | Q      | P       | nothing      | 270 s      |        |              |
      When the node starts at 260 s
      And the validations by node 1 of ledgers 1 to 254 on the branch of P arrive
      And node 2 sends a proposal of nothing on P, number 1, close time 270 s
      And node 2 sends a proposal of nothing on Q
      And the node runs until 264 s
      Then the node broadcasts a proposal of nothing on Q, number 0

    @exact
    Scenario: A node that has just switched ledger adds no votes
      Given the ledgers:
        | ledger | parent  | transactions | close time | number |
        | P      | genesis | nothing      | 770 s      | 766    |
        | Q      | P       | nothing      | 780 s      |        |
      When the node starts at 770 s
      And the validations by node 1 of ledgers 536 to 766 on the branch of P arrive
      And the validations by nodes 2-4 of ledgers 639 to 766 on the branch of P arrive
      And nodes 2-4 send a validation of Q
      And the node runs until 771 s
      Then the node broadcasts a status of Q
      And the node announces the set of nothing

  @engine @E30 @S20
  Rule: Sweeps keep the validations that the next scores need
    256 ledgers take longer than the 10 min for which validations are otherwise kept.

    Background:
      Given node 1 is under test and trusts 1-5

    @exact
    Scenario Outline: After closing for ledger 256, two validations of ledger <number> are <state> 10 min later
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | A      | genesis | nothing      | 260 s      | 255      |
        | K      | A       | nothing      | 800 s      | <parent> |
        | L      | K       | nothing      |            |          |
      And the node starts on ledger A
      When a client submits "b"
      And the node runs until 270 s
      Then the node broadcasts a proposal of "b" on A
      When nodes 2-3 send a validation of L
      And the timer "sweep" expires at 870 s
      And nodes 4-5 send a validation of L
      Then the node fully validates <final>

      Examples:
        | number | parent | state | final   |
        | 511    | 510    | there | L       |
        | 512    | 511    | gone  | nothing |

    @exact
    Scenario Outline: Having closed for ledger 256 on ledger 255, it keeps nothing older: number <number>
      Given the ledgers:
        | ledger | parent  | transactions | close time | number   |
        | A      | genesis | nothing      | 260 s      | 253      |
        | B      | A       | nothing      | 270 s      |          |
        | C      | B       | nothing      | 280 s      |          |
        | K      | genesis | nothing      | 800 s      | <parent> |
        | L      | K       | nothing      |            |          |
      And the node starts on ledger A
      When nodes 2-5 send a proposal of nothing on A, number 1, close time 270 s
      And nodes 2-5 send a proposal of nothing on B, number 1, close time 280 s
      And nodes 2-5 send a proposal of nothing on C
      And the node runs until 265 s
      Then the node broadcasts a proposal of nothing on C
      When nodes 2-3 send a validation of L
      And the timer "sweep" expires at 870 s
      And nodes 4-5 send a validation of L
      Then the node fully validates <final>

      Examples:
        | number | parent | final   |
        | 254    | 253    | nothing |
        | 255    | 254    | L       |
