module com.acme {
  requires dev.interp.runtime;
}
