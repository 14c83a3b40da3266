@rippled-3.0 @stale-support @exact
Feature: One liar forks a list by stale support
  A node that sees no quorum goes to the branch with most support (E27). It allows for validators
  whose last validation is older than its own, since they may have signed something else since: it
  moves only if the branch leads by more than their number. But such a stale validation also counts
  as support for its branch. The two cancel, so a validator that once signed on the rival branch does
  not count against the rival, whatever it has signed since.
  The attacker first gets every correct validator to sign on the rival, and most of them to sign a
  final ledger on the other branch afterwards. It then shows them only the old validations.
  That takes one liar, for any list of five or more, and control of the messages for 138 s. Nobody is
  unheard for 3 min. Chase and MacBrough's condition on overlap (2018, Theorem 8) is met.
  The attack shows that at most one liar is needed. `analyze` gives its figure for any two lists.
  The scenarios are exact, not required: a node that counts otherwise, and resists, is not unsafe.

  Rule: One list of ten

    Background:
      # Node 11 is the victim: a server that follows the list, such as an exchange's.
      Given nodes 1-11
      And node 11 is not a validator
      And node 10 is Byzantine
      And node 11 submits "first" at 12500 ms
      # After ledger 1 each node builds alone, which takes it 17 s a ledger.
      And proposals from 1-10 to 1-11 are lost from 15 s to 84 s
      And proposals from 1-10 to 1-5, 10 are lost from 84 s to 151 s
      # Only nodes 1-5 and the liar learn of "tx". The rival is the ledger 2 without it.
      And node 11 submits "tx" at 15500 ms
      And submissions from 11 to 6-9 are lost from 15 s to 16 s
      And submissions from 11 to 1-10 are lost from 16 s to 151 s
      # All of nodes 1-9 hear ledger 2. After that, nodes 1-3 hear the others' ledgers 3 and 4,
      # nodes 4-5 hear nothing, and nodes 6-9 hear only the ledger 5 of nodes 4-5 and 10.
      And validations from 1-10 to 11 are lost from 16 s to 66 s
      And validations from 1-9 to 10 are lost from 16 s to 151 s
      And validations from 1-3 to 1-3 are lost from 33 s to 151 s
      And validations from 4-10 to 1-3 are lost from 67 s to 151 s
      And validations from 1-10 to 4-5 are lost from 33 s to 151 s
      And validations from 1-3 to 6-9 are lost from 50 s to 151 s
      And validations from 4-5, 10 to 6-9 are lost from 33 s to 83 s
      And validations from 4-5, 10 to 6-9 are lost from 84 s to 151 s
      And validations from 6-9 to 6-9 are lost from 33 s to 84 s
      # The network heals so that everyone's ledger 9 arrives together.
      And validations from 6-9 to 1-5, 10 are held from 151 s to 153 s

    @attack
    Scenario: One liar forks ten validators, where the fork across ledgers takes three
      Given node 10 tampers with validations to 1-5 from 32 s to 33 s, removing "tx"
      And validations for ledger 3 from 1-3 to 6-9 are held until 83 s
      # The split.
      When the network runs until 32 s
      Then nodes 1-5, 10 have signed ledger 2 with "tx"
      And nodes 6-9 have signed ledger 2 with nothing
      # The swap. Nodes 6-9 see six against four, and cross to "tx". The lie makes nodes 1-5 see five
      # against five, and the rival has the higher ID, so they cross the other way.
      When the network runs until 49 s
      Then nodes 1-9 have signed ledger 3 with nothing at 49 s
      # The return. Nodes 1-3 see five on the branch with "tx", and only 4-5 and themselves on the
      # rival. They come back, and nodes 1-3 and 6-10 sign one ledger 5. Only the victim hears all eight.
      When the network runs until 83500 ms
      Then node 11 has executed "tx" at 83050 ms
      And nodes 1-9 have fully validated 1 ledger
      # The lure. Node 6 now sees itself and the liar on that ledger, and 4-5 on the rival. It sees the
      # six others on the rival too, by their old ledgers 2 and 3. The lead is 8 − 2, and 1 for the
      # higher ID. That is over the 6 uncommitted, so nodes 6-9 leave the ledger that they made final.
      # With 4-5 they are the majority when the network heals, and everyone follows them.
      When the network runs until 180 s
      Then nodes 1-9 have executed "first" in any order
      And nodes 1-9 have fully validated at least 2 ledgers
      And the ledger has forked

    @control
    Scenario: Without the old validations of ledger 3, nodes 6-9 stay on the final ledger
      Given node 10 tampers with validations to 1-5 from 32 s to 33 s, removing "tx"
      And validations from 1-3 to 6-9 are lost from 33 s to 50 s
      When the network runs until 240 s
      Then node 11 has executed "tx" at 83050 ms
      And nodes 1-9 have executed "first", "tx" in this order
      And the ledger has not forked

    @control
    Scenario: Without the lie, nodes 1-5 never sign on the rival
      Given validations for ledger 3 from 1-3 to 6-9 are held until 83 s
      When the network runs until 240 s
      Then nodes 1-9, 11 have executed "first", "tx" in this order
      And the ledger has not forked

  Rule: Two lists of eleven that share ten

    Background:
      # Node 1 is only on the first list, and node 12 only on the second. Node 13 is the victim.
      Given nodes 1-13
      And node 13 is not a validator
      And nodes 1, 7-11, 13 trust 1-11
      And nodes 2-6, 12 trust 2-12
      And node 13 submits "first" at 12500 ms
      And proposals from 1-12 to 1-13 are lost from 15 s to 84 s
      And proposals from 1-12 to 1-6, 12 are lost from 84 s to 151 s
      And node 13 submits "tx" at 15500 ms
      And submissions from 13 to 7-12 are lost from 15 s to 16 s
      And submissions from 13 to 1-12 are lost from 16 s to 151 s
      And validations from 1-12 to 13 are lost from 16 s to 66 s
      And validations from 1-12 to 1, 12 are lost from 16 s to 151 s
      And validations from 1-12 to 2-3 are lost from 33 s to 151 s
      And validations from 4-6 to 4-6 are lost from 33 s to 151 s
      And validations from 1-3, 7-12 to 4-6 are lost from 67 s to 151 s
      And validations from 4-6 to 7-11 are lost from 50 s to 151 s
      And validations from 1-3, 12 to 7-11 are lost from 33 s to 83 s
      And validations from 1-3, 12 to 7-11 are lost from 84 s to 151 s
      And validations from 7-11 to 7-11 are lost from 33 s to 84 s
      And validations from 7-11 to 1-6, 12 are held from 151 s to 153 s

    @attack
    Scenario: Where the lists differ, the difference does the liar's work
      Given validations for ledger 3 from 4-6 to 7-11 are held until 83 s
      # On the first list "tx" has six against five, and on the second five against six. So both
      # halves cross, though nobody lies. The rest is as with one list.
      When the network runs until 180 s
      Then nodes 1-6 have signed ledger 2 with "tx"
      And nodes 7-12 have signed ledger 2 with nothing
      And node 13 has executed "tx" at 83050 ms
      And the ledger has forked

    @control
    Scenario: Those two lists do not fork in this run without the old validations
      Given validations from 4-6 to 7-11 are lost from 33 s to 50 s
      When the network runs until 240 s
      Then node 13 has executed "tx" at 83050 ms
      And nodes 7-11 have sent at least 8 validations
      And the ledger has not forked
