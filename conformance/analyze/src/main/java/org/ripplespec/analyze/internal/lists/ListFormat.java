package org.ripplespec.analyze.internal.lists;

/** The kinds of file that hold a list. */
public enum ListFormat {
  PUBLISHED_V1("published-v1", "published list, version 1"),
  PUBLISHED_V2("published-v2", "published list, version 2"),
  CONFIG("config", "rippled configuration"),
  REPLY("validators-reply", "reply of the validators method"),
  YAML("yaml", "YAML list"),
  KEYS("keys", "plain list of keys");

  private final String id;
  private final String description;

  ListFormat(String id, String description) {
    this.id = id;
    this.description = description;
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }
}
