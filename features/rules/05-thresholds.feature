@paper
Feature: The rising threshold (L66-L67, L117-L127)
  A disputed transaction needs more than 50% of the votes at first, then 65%, 70% and 95%. The bar
  rises when the time since the close reaches 0.5, 0.85 and 2 times the last round's, or times 5 s
  if that was shorter. The first ledger closes at 8 s after a notional round of 15 s, so its steps
  come at 15.5 s, 20.75 s and 38 s.

  Why: a transaction with about half of the votes could go in and out for ever. A rising bar drops
  it, so that the nodes agree on a smaller set, and the transaction waits for the next ledger. The
  three times are 8 + 0.5 × 15, 8 + 0.85 × 15 and 8 + 2 × 15 s.

  Rule: A hundred votes, so that each is one percent
    The node and nodes 2 to N vote yes, which makes N%. If the node votes no, it takes nodes 2 to N
    + 1.

    Background:
      Given node 1 is under test and trusts 1-100

    @L67 @L117 @L126 @L127
    Scenario Outline: <votes>% keep a transaction <when>
      Each share is one above the bar of its step, at that step's first vote and at its last
      millisecond.

      When a client submits "a"
      And nodes 2-100 send a proposal of nothing
      And nodes 2-<votes> send a proposal of "a", number 1
      And the node runs until 8 s
      Then the node broadcasts a proposal of "a"
      When the next heartbeat comes at <time>
      Then the node sends no proposal

      @L118 @L119
      Examples:
        | votes | time     | when                       |
        | 51    | 9 s      | at the first vote          |
        | 51    | 15499 ms | 1 ms before the first step |

      @L120 @L121
      Examples:
        | votes | time     | when                        |
        | 66    | 15500 ms | at the first step           |
        | 66    | 20749 ms | 1 ms before the second step |

      @L122 @L123
      Examples:
        | votes | time     | when                       |
        | 71    | 20750 ms | at the second step         |
        | 71    | 37999 ms | 1 ms before the third step |

      @L124 @L125
      Examples:
        | votes | time | when                      |
        | 96    | 38 s | at the third step         |
        | 96    | 1 h  | long after the third step |

    @L67 @L117 @L126 @L127 @R13
    Scenario Outline: Exactly <votes>% do not keep a transaction <when>
      Each share is the bar itself, which must be exceeded.

      When a client submits "a"
      And nodes 2-100 send a proposal of nothing
      And nodes 2-<votes> send a proposal of "a", number 1
      And the node runs until 8 s
      And the next heartbeat comes at <time>
      Then the node broadcasts a proposal of nothing, number 1

      @L118 @L119
      Examples:
        | votes | time | when              |
        | 50    | 9 s  | at the first vote |

      @L118 @L120 @L121
      Examples:
        | votes | time     | when              |
        | 65    | 15500 ms | at the first step |

      @L120 @L122 @L123
      Examples:
        | votes | time     | when               |
        | 70    | 20750 ms | at the second step |

      @L122 @L124 @L125 @R11
      Examples:
        | votes | time | when                                       |
        | 95    | 38 s | at the third step, as converge goes past 1 |

    @L107 @L126
    Scenario Outline: <votes>% add a transaction that the node lacks, at <time>
      The bar for adding is the bar for keeping: 50% at 9 s, and 95% from 38 s.

      When nodes 2-100 send a proposal of nothing
      And nodes <peers> send a proposal of "a", number 1
      And the node runs until 8 s
      And the next heartbeat comes at <time>
      Then the node broadcasts a proposal of "a", number 1

      Examples:
        | votes | peers | time |
        | 51    | 2-52  | 9 s  |
        | 96    | 2-97  | 38 s |

    @L126 @R13
    Scenario Outline: Exactly <votes>% do not add a transaction that the node lacks, at <time>
      When nodes 2-100 send a proposal of nothing
      And nodes <peers> send a proposal of "a", number 1
      And the node runs until 8 s
      Then the node broadcasts a proposal of nothing
      When the next heartbeat comes at <time>
      Then the node sends no proposal

      Examples:
        | votes | peers | time |
        | 50    | 2-51  | 9 s  |
        | 95    | 2-96  | 38 s |

  Rule: Three votes of five last until the first step, which shows when that comes
    They are 60%: above the first bar of 50%, and below the second of 65%.

    Background:
      Given node 1 is under test and trusts 1-5
      And the ledgers:
        | ledger | parent  | transactions |
        | A      | genesis | nothing      |

    @L65 @L66 @L80 @R2
    Scenario: The round's time runs from the close, however many heartbeats have passed
      The step is at 15.5 s, so the heartbeat at 16 s is the first to apply it.

      When a client submits "a"
      And nodes 2-3 send a proposal of "a"
      And nodes 4-5 send a proposal of nothing
      And the node runs until 8 s
      And the node runs until 15 s
      Then the node sends no proposal
      When the node runs until 16 s
      Then the node broadcasts a proposal of nothing, number 1

    @L53 @L67 @L139
    Scenario Outline: After a round of <round>, the first step comes no sooner than <step> from the close
      The step is half of the last round, which counts as at least 5 s so that peers have time to
      answer. That round ran from 8 s to consensus, and the next close is the first heartbeat half a
      round later. The heartbeat is 1 ms before close + step: 10 + 2.5 s, or 23 + 5 s.

      When the node runs until 8 s
      And the next heartbeat comes at <consensus>
      And nodes 2-4 send a validation of A
      And a client submits "a"
      And nodes 2-3 send a proposal of "a" on A
      And nodes 4-5 send a proposal of nothing on A
      And the node runs until <close>
      Then the node broadcasts a proposal of "a" on A at <close>
      When the next heartbeat comes at <heartbeat>
      Then the node sends no proposal

      Examples:
        | round | step  | consensus | close | heartbeat |
        | 1 s   | 2.5 s | 9 s       | 10 s  | 12499 ms  |
        | 10 s  | 5 s   | 18 s      | 23 s  | 27999 ms  |

    @L67 @L139
    Scenario Outline: After a round of <round>, the first step comes no later than <step> from the close
      The same rounds, with the heartbeat at exactly close + step.

      When the node runs until 8 s
      And the next heartbeat comes at <consensus>
      And nodes 2-4 send a validation of A
      And a client submits "a"
      And nodes 2-3 send a proposal of "a" on A
      And nodes 4-5 send a proposal of nothing on A
      And the node runs until <close>
      And the next heartbeat comes at <heartbeat>
      Then the node broadcasts a proposal of nothing on A, number 1

      Examples:
        | round | step  | consensus | close | heartbeat |
        | 1 s   | 2.5 s | 9 s       | 10 s  | 12500 ms  |
        | 10 s  | 5 s   | 18 s      | 23 s  | 28 s      |

    @L67 @L122
    Scenario Outline: After a round of 1 s, the third step comes 10 s from the close: <heartbeat>
      That is twice the floor of 5 s. The node closes at 10 s, and three votes of four are 75%.

      When the node runs until 9 s
      And nodes 2-4 send a validation of A
      And a client submits "a"
      And nodes 2-3 send a proposal of "a" on A
      And node 4 sends a proposal of nothing on A
      And the node runs until 10 s
      Then the node broadcasts a proposal of "a" on A at 10 s
      When the next heartbeat comes at <heartbeat>
      Then the node <answer>

      Examples:
        | heartbeat | answer                                          |
        | 19999 ms  | sends no proposal                               |
        | 20 s      | broadcasts a proposal of nothing on A, number 1 |
