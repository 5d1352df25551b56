package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.examwright.io.ProjectFiles;
import org.examwright.io.sample.Samples;
import org.examwright.model.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfCommandTest {
  private static final String ASK = "what-if sample:college --iterations 5000 --seeds 2 ";

  @TempDir Path folder;

  @Test
  void bothSidesHaveTheKeysOfCheckAndTheScenarioCanBeKept() throws Exception {
    List<Period> periods = Samples.COLLEGE.load().problem().periods();
    Period last = periods.get(periods.size() - 1);
    JsonNode answer =
        Invocation.in(
                folder,
                ASK + "--json -o ~/less.json --without-rule 1 --without-period " + last.startsAt())
            .exiting(0)
            .json();
    JsonNode checked = Invocation.in(folder, "check ~/less.json --json").exiting(0).json();

    assertThat(answer.get("scenario")).isEqualTo(checked);
    assertThat(answer.get("baseline").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(checked::fieldNames);
    assertThat(answer.at("/differences/penalty/scenario/least")).isEqualTo(checked.get("penalty"));
    assertThat(ProjectFiles.open(folder.resolve("less.json")).value().problem().periods())
        .isEqualTo(periods.subList(0, periods.size() - 1));
  }

  @Test
  void aScenarioThatBreaksRulesExitsWithOne() {
    String out =
        Invocation.in(folder, ASK + "--without-period Mon|Tue|Wed|Thu|am").exiting(1).out();

    assertThat(out).contains("no timetable can obey every rule", "Remedy:");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Say what to do without",
    "--without-day 1999-01-01, is not a day of the season",
    "--without-day 22/1/2027, is not a day of the season",
    "--without-period 03:00, is not a period of the season",
    "--without-period soon, --without-period: ",
    "--without-period am|pm, no period at all",
    "--without-room Moon, is not the code of one room",
    "--without-rule 1 -o ~/less.sln, must end in .json",
    "--without-rule 0, The rules are:"
  })
  void whatMatchesNothingIsRefused(String flags, String message) {
    assertThat(Invocation.in(folder, ASK + flags).exiting(2).err()).contains(message);
  }
}
