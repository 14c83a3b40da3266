@rippled @rippled-3.0 @across-ledgers
Feature: Fewer liars fork across two ledgers (Chase and MacBrough's bound)
  The fork of section 4 needs two quorums at once. This one needs one quorum and half of a list.
  Liars complete the quorum for a ledger at one node, the victim, which takes it as final. They show
  all others a rival ledger. A node that sees no quorum builds on the ledger with most support, the
  higher ID winning a tie. So if half of a list is behind the rival, its followers all move there
  and fully validate the rival's child. With the victim on list A and the others on list B:
  liars = overlap − slack of A − half of B, rounded up, where slack = size − quorum.
  That is the bound of Theorem 8 of Chase and MacBrough (2018), and `analyze` computes it. The controls
  show only that this attack fails with fewer liars. The attack by stale support needs fewer.
  A partition splits the first round. It ends before anyone signs, and no validation is lost.

  @attack @exact
  Scenario: Three liars fork ten nodes with one UNL, where section 4 needs six
    # The quorum is 8 and the slack 2, so it takes 10 − 2 − 5 = 3 liars.
    Given nodes 1-10
    And nodes 6-8 are Byzantine
    And nodes 6-8 tamper with validations to 1 from 0 s to 11 s, removing "tx'"
    And nodes 6-8 tamper with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-5 and 6-10 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 10 submits "tx'" at 0 s
    And the network runs until 11 s
    Then nodes 1-5 have signed ledger 1 with "tx"
    And nodes 9-10 have signed ledger 1 with "tx'"
    # Node 1 counts five signatures and the three false ones. Everyone else sees five against five.
    And node 1 has fully validated ledger 1 with "tx"
    And nodes 2-5, 9-10 have fully validated 0 ledgers
    # The ledger with "tx'" has the higher ID, so nodes 2-5 leave the one that they signed.
    When the network runs until 60 s
    Then nodes 2-5, 9-10 have fully validated at least 2 ledgers
    And the ledger has forked

  @control @required
  Scenario: With two liars the quorum takes six correct nodes, and the others follow them
    Given nodes 1-10
    And nodes 7-8 are Byzantine
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, removing "tx'"
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-6 and 7-10 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 10 submits "tx'" at 0 s
    And the network runs until 60 s
    Then node 1 has fully validated ledger 1 with "tx"
    And nodes 1-6, 9-10 have fully validated at least 2 ledgers
    And the ledger has not forked

  @control @exact
  Scenario: The same run does not fork if the victim's ledger wins the tie
    Given nodes 1-10
    And nodes 6-8 are Byzantine
    And nodes 6-8 tamper with validations to 1 from 0 s to 11 s, removing "tx"
    And nodes 6-8 tamper with validations to 1 from 0 s to 11 s, adding "tx'"
    And the network is partitioned into 1-5 and 6-10 from 0 s to 9 s
    When node 1 submits "tx'" at 0 s
    And node 10 submits "tx" at 0 s
    And the network runs until 60 s
    Then node 1 has fully validated ledger 1 with "tx'"
    And nodes 1-5, 9-10 have fully validated at least 2 ledgers
    And the ledger has not forked

  @attack @exact
  Scenario: Where two lists of ten share nine, two liars do it: the 20% that should be tolerated
    # 9 − 2 − 5 = 2. Node 1 is not on the second list, so its signature has no weight there.
    Given nodes 1-11
    And node 1 trusts 1-10
    And nodes 2-11 trust 2-11
    And nodes 7-8 are Byzantine
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, removing "tx'"
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-6 and 7-11 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 11 submits "tx'" at 0 s
    And the network runs until 60 s
    Then node 1 has fully validated ledger 1 with "tx"
    And nodes 2-6, 9-11 have fully validated at least 2 ledgers
    And the ledger has forked

  @control @required
  Scenario: With one liar this attack fails on those two lists
    Given nodes 1-11
    And node 1 trusts 1-10
    And nodes 2-11 trust 2-11
    And node 8 is Byzantine
    And node 8 tampers with validations to 1 from 0 s to 11 s, removing "tx'"
    And node 8 tampers with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-7 and 8-11 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 11 submits "tx'" at 0 s
    And the network runs until 60 s
    Then node 1 has fully validated ledger 1 with "tx"
    And nodes 1-7, 9-11 have fully validated at least 2 ledgers
    And the ledger has not forked
