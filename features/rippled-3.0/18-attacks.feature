@rippled-3.0
Feature: The paper's attacks
  A Byzantine node may tell each peer something else. The fork of section 4 works against today's
  protocol, at exactly the paper's bound. The stall of section 5 does not.

  @server @S13 @S19 @section-4.1
  Rule: Lists that overlap too little can fork
    Nodes 1-3 trust 1-5, and nodes 5-7 trust 3-7. Node 4 backs "tx" toward one side and "tx'" toward
    the other. Each side then counts four of five, and makes its own ledger final. A node that did
    not fork here would not be following the protocol, but would endanger nobody.

    @exact @attack
    Scenario: One Byzantine node forks seven
      Given nodes 1-7
      And nodes 1-3 trust 1-5
      And nodes 5-7 trust 3-7
      And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
      When node 4 submits "tx" to 1-3 at 0 s
      And node 4 submits "tx'" to 5-7 at 0 s
      And the network runs until 20 s
      Then the ledger has forked
      And total order is violated
      And nodes 1-3 have fully validated ledger 1 with "tx"
      And nodes 5-7 have fully validated ledger 1 with "tx'"

    @required @control
    Scenario: With one more node of the other side on each list, this attack fails
      Given nodes 1-7
      And nodes 1-3 trust 1-6
      And nodes 5-7 trust 2-7
      And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
      When node 4 submits "tx" to 1-3 at 0 s
      And node 4 submits "tx'" to 5-7 at 0 s
      And the network runs until 50 s
      Then the ledger has not forked
      And nodes 1-3, 5-7 have executed "tx", "tx'" in any order

  @server @S13 @S19 @section-4.2 @theorem-1
  Rule: The fork works exactly when a side and the Byzantine nodes are 80% of that side's list
    Each side has n correct nodes. It trusts those, the f Byzantine nodes, and "cross" nodes of the
    other side. Theorem 1 is (n + f) / (n + cross + f) ≥ 0.8.

    @exact @attack
    Scenario Outline: At the bound: n = <n>, f = <f>, cross = <cross>
      Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
      When the network runs until 15 s
      Then the ledger has forked
      And the bound of Theorem 1 is met

      Examples:
        | n | f | cross |
        | 1 | 3 | 1     |
        | 4 | 0 | 1     |
        | 6 | 2 | 2     |

    @required @control
    Scenario Outline: One node below the bound: n = <n>, f = <f>, cross = <cross>
      Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
      When the network runs until 50 s
      Then the ledger has not forked
      And the bound of Theorem 1 is not met
      And node 1 has executed "tx", "tx'" in any order

      Examples:
        | n | f | cross |
        | 1 | 2 | 1     |
        | 3 | 0 | 1     |
        | 6 | 1 | 2     |

  @engine @E15 @E12 @section-5
  Rule: One Byzantine node cannot stall a network with one list
    It backs "tx" toward one half and "tx'" toward the other, so each has a bare majority. In the
    paper's pseudocode no vote ever changes. Here the threshold rises past that majority, both
    transactions are left out, and the next ledger takes both.

    @required
    Scenario Outline: With <all> nodes both transactions are executed
      Given nodes 1-<all>
      And node <liar> is Byzantine, showing one face to <left> and another to <right>
      When node <liar> submits "tx" to <left> at 0 s
      And node <liar> submits "tx'" to <right> at 0 s
      And the network runs until 45 s
      Then nodes <left>, <right> have executed "tx", "tx'" in any order
      And all four properties hold

      Examples:
        | all | left | liar | right |
        | 3   | 1    | 2    | 3     |
        | 7   | 1-3  | 4    | 5-7   |

    @exact
    Scenario: The first ledger is empty, and comes when the threshold reaches 65%
      Given nodes 1-7
      And node 4 is Byzantine, showing one face to 1-3 and another to 5-7
      When node 4 submits "tx" to 1-3 at 0 s
      And node 4 submits "tx'" to 5-7 at 0 s
      And the network runs until 18 s
      Then nodes 1-3, 5-7 have fully validated ledger 1 with nothing at 17050 ms
      And nodes 1-3, 5-7 have proposed nothing at 16 s
