package org.weir.cli;

/** Exit statuses, mildest first. With several stocks, a command ends with the worst. */
enum Exit {
  SUCCESS(0),
  NO_RESULT(3),
  BAD_INPUT(2),
  FAULT(1);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Exit orWorse(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
