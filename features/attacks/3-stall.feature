@section-5 @paper
Feature: One Byzantine node stalls any network (section 5)
  All 2n + 1 nodes share one UNL. The node in the middle is Byzantine: it gives "tx" to one half and
  "tx'" to the other, and backs each half. Neither half reaches 80%, no vote changes, and no ledger
  is ever fully validated, however large n is.
  The run differs from the paper's account in one way. The nodes do not stay in the establish
  phase. After 20 s the proposals expire (G4), each node is left agreeing with itself, and each half
  signs a chain of its own that never becomes final.

  @attack
  Scenario Outline: No ledger is fully validated with n = <n>
    Given nodes 1-<last>
    And node <middle> is Byzantine, showing one face to <left> and another to <right>
    When node <middle> submits "tx" to <left> at 0 s
    And node <middle> submits "tx'" to <right> at 0 s
    And node 1 submits "payment" at 9500 ms
    And the network runs until 70 s
    Then nodes <left>, <right> have sent at least 1 validation
    And nodes <left>, <right> have fully validated 0 ledgers
    And validity is violated
    And the ledger has not forked

    Examples:
      | n  | left | middle | right | last |
      | 1  | 1    | 2      | 3     | 3    |
      | 2  | 1-2  | 3      | 4-5   | 5    |
      | 3  | 1-3  | 4      | 5-7   | 7    |
      | 10 | 1-10 | 11     | 12-21 | 21   |

  @attack @differs
  Scenario Outline: The nodes leave the establish phase when the proposals expire, with n = <n>
    Given nodes 1-<last>
    And node <middle> is Byzantine, showing one face to <left> and another to <right>
    When node <middle> submits "tx" to <left> at 0 s
    And node <middle> submits "tx'" to <right> at 0 s
    # So far as the paper tells it: each half has a bare majority, and nobody moves.
    And the network runs until 28999 ms
    Then nodes <left> see "tx" in <middle> of <last> trusted proposals
    And nodes <right> see "tx'" in <middle> of <last> trusted proposals
    And nodes <left>, <right> have sent 1 proposal
    And nodes <left>, <right> have sent 0 validations
    # The proposals of 8 s are now over 20 s old.
    When the network runs until 150 s
    Then nodes <left> have signed ledger 1 with "tx" at 29 s
    And nodes <right> have signed ledger 1 with "tx'" at 29 s
    And nodes <left>, <right> have fully validated 0 ledgers

    Examples:
      | n  | left | middle | right | last |
      | 1  | 1    | 2      | 3     | 3    |
      | 2  | 1-2  | 3      | 4-5   | 5    |
      | 3  | 1-3  | 4      | 5-7   | 7    |
      | 10 | 1-10 | 11     | 12-21 | 21   |

  @control
  Scenario: Both faces submit the same transaction
    Given nodes 1-7
    And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx" to 5-7 at 0 s
    And node 1 submits "payment" at 9500 ms
    And the network runs until 70 s
    Then nodes 1-3, 5-7 have executed "tx", "payment" in any order
    And validity holds
