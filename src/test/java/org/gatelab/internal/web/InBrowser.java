package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a lab of its own over an empty folder, and fails it on any console error. */
abstract class InBrowser {
  static Browser lab;

  @TempDir Path folder;
  LabServer server;

  @BeforeEach
  void openLab() {
    lab = lab == null ? new Browser() : lab;
    server = LabServer.start(folder, Libraries.NONE, 0);
    lab.visit(server.address());
    lab.choose("#speed", "0");
  }

  @AfterEach
  void closeLab() {
    if (server != null) {
      try {
        assertThat(lab.console()).isEmpty();
      } finally {
        lab.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
        lab.driver.get("about:blank");
        server.close();
      }
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (lab != null) {
      lab.close();
      lab = null;
    }
  }
}
