package org.weir.web;

/** What a browser gets with its 401 at the root, in a service that has a page there. */
public interface SignInPage {
  /** Anyone may fetch this, so it must hold no data. */
  String signIn();

  /** Its Content-Security-Policy. */
  String policy();
}
