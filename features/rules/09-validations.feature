@paper
Feature: Which validations count (L141-L142)
  A validation counts if a trusted node really signed it, its ledger hashes to the ID that it
  claims, and it has the sequence number that the node is working on. Here the node has signed A at
  9 s and holds three validations of five, so the next that counts makes A final.

  Why: validations make a ledger final, so whoever could forge them could make a node execute
  anything. The signature covers only the ledger's ID, which is why the contents must be checked
  against that ID too.

  Background:
    Given node 1 is under test and trusts 1-5
    And the ledgers:
      | ledger  | parent  | transactions | number | ID |
      | A       | genesis | "a"          |        |    |
      | B       | genesis | "b"          |        |    |
      | A2      | A       | nothing      |        |    |
      | Padded  | genesis | "a", "b"     |        | A  |
      | Moved   | B       | "a"          | 1      | A  |
      | Renamed | genesis | "a"          |        | B  |
    And a client submits "a"
    And the node runs until 9 s
    And nodes 2-3 send a validation of A

  @L141 @R10
  Scenario: A validation from outside the UNL does not count
    When nodes 6-9 send a validation of A
    Then the node does nothing
    When node 4 sends a validation of A
    Then the node fully validates A

  @L141 @L142
  Scenario: A validation counts for its signer, whoever delivers it
    When node 9 sends a validation of A, in the name of node 4
    Then the node fully validates A

  @L141 @L144 @R10
  Scenario Outline: A validation does not count for the peer that passes it on, from <whom>
    Node 9 is outside the UNL, and node 2 is among the three already counted.

    When node 4 sends a validation of A, in the name of node <signer>
    Then the node does nothing
    When node 4 sends a validation of A
    Then the node fully validates A

    Examples:
      | whom                  | signer |
      | an untrusted signer   | 9      |
      | a signer that counted | 2      |

  @L142 @signatures
  Scenario Outline: A forged signature is refused: <forgery>
    Node 4's genuine validation then shows that only the signature was at fault.

    When node 4 sends a validation of A, <detail>
    Then the node does nothing
    When node 4 sends a validation of A
    Then the node fully validates A

    Examples:
      | forgery                         | detail                                  |
      | another node's key              | signed by node 2                        |
      | the sender's key, in a new name | in the name of node 5, signed by node 4 |
      | one made for another ledger     | with the signature for B                |
      | too few bytes                   | with the signature "00ff"               |
      | no bytes                        | with the signature ""                   |

  @L142 @L144 @signatures
  Scenario: A forged validation does not take a genuine one away
    When node 4 sends a validation of B, in the name of node 2, signed by node 4
    And node 4 sends a validation of A
    Then the node fully validates A

  @L141 @R10
  Scenario Outline: A ledger whose ID does not match its <part> is refused
    Padded and Moved claim the ID of A, and Renamed that of B. Node 2's false one must not displace
    its validation of A, or node 5's would not complete the quorum.

    When node 4 sends a validation of <ledger>
    Then the node does nothing
    When node 2 sends a validation of <ledger>
    And node 5 sends a validation of A
    Then the node fully validates A

    Examples:
      | part         | ledger  |
      | transactions | Padded  |
      | parent       | Moved   |
      | contents     | Renamed |

  @L142
  Scenario Outline: A validation with <which> sequence number is dropped, and takes none away
    The node is working on number 1. A2 has number 2, and genesis 0.

    When node 2 sends a validation of <ledger>
    And node 4 sends a validation of A
    Then the node fully validates A

    Examples:
      | which    | ledger  |
      | a higher | A2      |
      | a lower  | genesis |

  @L77 @L142 @R12
  Scenario: Once the next ledger has closed, the last validation comes too late
    When the node runs until 10 s
    Then the node broadcasts a proposal of "a" on A
    When nodes 4-5 send a validation of A
    Then the node does nothing
