@section-4.2
Feature: The bounds of Theorem 1 and Corollary 2 (section 4.2)
  The seven-node fork works at any size. Two sides have n correct nodes each, and f Byzantine nodes
  show one face to each side. A side trusts itself, the Byzantine nodes, and "cross" nodes of the
  other side (the paper's ñ). It finalises its own ledger if it and the Byzantine nodes are 80% of
  its UNL. That is Theorem 1: (n + f) / (n + cross + f) ≥ 0.8.
  Corollary 2 says the same in terms of the overlap ω of the two UNLs: f ≥ n (5ω − 2) / (6 − 5ω).
  Each run at the bound has a twin that is one node short of it.

  @attack @theorem-1 @exact
  Scenario Outline: At the bound the ledger forks: n = <n>, f = <f>, cross = <cross>
    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 20 s
    Then the bound of Theorem 1 is met
    And the ledger has forked

    Examples:
      | n | f | cross |
      | 2 | 2 | 1     |
      | 5 | 3 | 2     |
      | 8 | 4 | 3     |

  @control @theorem-1 @required
  Scenario Outline: With one Byzantine node fewer it does not: n = <n>, f = <f>, cross = <cross>
    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 40 s
    Then the bound of Theorem 1 is not met
    And node 1 has sent at least 1 validation
    And the ledger has not forked

    Examples:
      | n | f | cross |
      | 2 | 1 | 1     |
      | 5 | 2 | 2     |
      | 8 | 3 | 3     |

  @attack @corollary-2 @exact
  Scenario Outline: An overlap of <overlap> falls to <f> Byzantine nodes beside <n> on each side
    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 20 s
    Then the UNLs of nodes 1 and <last> overlap by <overlap>
    And the bound of Corollary 2 is met
    And the ledger has forked

    Examples:
      | overlap | n | f | cross | last |
      | 40%     | 4 | 0 | 1     | 8    |
      | 60%     | 6 | 2 | 2     | 14   |
      | 80%     | 4 | 4 | 2     | 12   |
      | 100%    | 1 | 3 | 1     | 5    |

  @control @corollary-2 @required
  Scenario Outline: An overlap of <overlap> stands against this attack by <f> Byzantine nodes beside <n> on each side
    Given the attack of section 4.2 with n = <n>, f = <f> and cross = <cross>
    When the network runs until 40 s
    Then the UNLs of nodes 1 and <last> overlap by <overlap>
    And the bound of Corollary 2 is not met
    And node 1 has sent at least 1 validation
    And the ledger has not forked

    Examples:
      | overlap | n | f | cross | last |
      | 50%     | 3 | 0 | 1     | 6    |
      | 60%     | 7 | 0 | 3     | 14   |
      | 80%     | 5 | 2 | 3     | 12   |
      | 100%    | 1 | 2 | 1     | 4    |
