# ripple-spec steps, version 1
Feature: Two ways to fork a pair of validator lists
  In both, two groups of correct validators learn of different transactions and sign different
  ledgers. In one ledger (section 4.2): liars sign both, and each list has its quorum at once.
  Across ledgers: liars complete one node's quorum for the first ledger, and show all others the
  second. Half of the other list is then behind the second, and its followers build on that.
  Each attack is tagged with the profiles in which it forks: try verify --profile rippled-3.0.

  # List A: lists/alpha.json
  # List B: lists/beta.json
  #
  # Any of the shared validators could be the Byzantine ones: none is accused.
  # node 1: nHUAyugvFkSJYkQECedt3NXbwZzhHgwrDMdDpaLsgXqyFJFbZi27  v1.example
  # node 2: nHUhZ31ULXUKJEAnXJqd42Xu1cmY5LagGcK5fRLQQ398HvJoQ9ML  v2.example
  # node 3: nHUjM6LfHoiSVdE6jTxLMbjTVCc2ZCZyPmq3oSs7UdPom2TpJKYy  v3.example
  # node 4: nHBV3gTZWPmAqeNNbyu873pJTjhQyqxGvBv7yQ9bwMhGKmbyaVas  v4.example
  # node 5: nHUKLyBiBboWoT5REmobdXEKDAj2Lzn4AxExHZtKWUtUxHjUiBRu  v5.example
  # node 6: nHBtMGPKqrdCpraP6KLvbdP3iV1vYNCyv91jPACb2jTkbNfNg3n9  v6.example
  # node 7: nHBvyfBq9wgqy4cxWuQfuvS1higazHtkApSfPQPYAh4gbmqfzpSh  v7.example
  # node 8: nHUDFQWZJAUoa9QZ6hmofy1QeNYtr9Umim9dhn8JNkyfFc7UHUoP  v8.example
  # node 9: nHUSXqbhSK56Eft65NY2hYBqG8imxpzu4NPrgthr4hFaUd8tzgSN  v9.example
  # node 10: nHUaaXLiFSyWeLFhDeXLZCXzrywG8A6NWoDWVu5KZGuUFzjcV4Pt  v10.example
  # node 11: nHUQ2KfwonFCstaxgtawsYTf124FuvZbMWcnBH4Bujny5Ly22ijE  v11.example
  # node 12: nHBv9w4nQJLZruL4RtjuhqnHrujxSVNURDzrFLpfCWVQMJn9PPo1  v12.example

  @attack @one-ledger @paper @rippled @rippled-3.0
  Scenario: With 5 Byzantine validators, each list reaches its quorum for a different ledger
    Given nodes 1-12
    And nodes 1-3 trust 1-10
    And nodes 9-12 trust 2-12
    And nodes 4-8 are Byzantine, showing one face to 1-3 and another to 9-12
    When node 4 submits "tx" to 1-3 at 0 s
    And node 4 submits "tx'" to 9-12 at 0 s
    And the network runs until 60 s
    Then the ledger has forked

  @control @one-ledger @paper @rippled @rippled-3.0
  Scenario: With 4 Byzantine validators, only one list reaches its quorum
    Given nodes 1-12
    And nodes 1-4 trust 1-10
    And nodes 9-12 trust 2-12
    And nodes 5-8 are Byzantine, showing one face to 1-4 and another to 9-12
    When node 5 submits "tx" to 1-4 at 0 s
    And node 5 submits "tx'" to 9-12 at 0 s
    And the network runs until 60 s
    Then the ledger has not forked

  @attack @across-ledgers @rippled @rippled-3.0
  Scenario: With 2 Byzantine validators, one node has a quorum for a ledger that the others leave
    Given nodes 1-12
    And node 1 trusts 1-10
    And nodes 2-12 trust 2-12
    And nodes 7-8 are Byzantine
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, removing "tx'"
    And nodes 7-8 tamper with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-6 and 7-12 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 9 submits "tx'" at 0 s
    And the network runs until 15 s
    Then node 1 has fully validated ledger 1 with "tx"
    When the network runs until 60 s
    Then the ledger has forked

  @control @across-ledgers @rippled @rippled-3.0
  Scenario: With 1 Byzantine validator, that ledger has most of the other list too
    Given nodes 1-12
    And node 1 trusts 1-10
    And nodes 2-12 trust 2-12
    And node 8 is Byzantine
    And node 8 tampers with validations to 1 from 0 s to 11 s, removing "tx'"
    And node 8 tampers with validations to 1 from 0 s to 11 s, adding "tx"
    And the network is partitioned into 1-7 and 8-12 from 0 s to 9 s
    When node 1 submits "tx" at 0 s
    And node 9 submits "tx'" at 0 s
    And the network runs until 15 s
    Then node 1 has fully validated ledger 1 with "tx"
    When the network runs until 60 s
    Then the ledger has not forked

# Written by ripple-spec, which replaces it unless edited: 0edd5fad
