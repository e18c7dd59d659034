package org.tannery.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.InputException;

class FileSetTest {
  @TempDir Path directory;

  private static FileSet set(String text, String... paths) {
    FileSet set = new FileSet("core");
    Stream.of(paths).forEach(path -> set.add(path, text));
    return set;
  }

  @Test
  void replacesItsOwnFilesAndRemovesThoseLeftOver() {
    set("old", "rtl/a.v", "rtl/b.v").writeTo(directory);
    new FileSet("core").addAll("rtl/", set("new", "a.v")).writeTo(directory);
    assertThat(directory.resolve("rtl/a.v")).hasContent("new");
    assertThat(directory.resolve("rtl/b.v")).doesNotExist();
    assertThat(directory.resolve(".tannery").toFile().list()).containsOnly("core.json", "lock");
  }

  @Test
  void writesNothingIfOneFileIsTheUsers() throws IOException {
    Files.writeString(directory.resolve("b"), "mine");
    assertThatThrownBy(() -> set("new", "a", "b").writeTo(directory))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would be lost");
    assertThat(directory.resolve("a")).doesNotExist();
    assertThat(directory.resolve("b")).hasContent("mine");
  }

  @Test
  void anEditedFileIsNeitherReplacedNorRemoved() throws IOException {
    set("old", "a").writeTo(directory);
    Files.writeString(directory.resolve("a"), "edited");
    assertThatThrownBy(() -> set("new", "a").writeTo(directory)).isInstanceOf(InputException.class);
    set("new", "b").writeTo(directory);
    assertThat(directory.resolve("a")).hasContent("edited");
  }

  @Test
  void aLinkOfTheUsersIsNotFollowed() throws IOException {
    Files.createSymbolicLink(directory.resolve("a"), directory.resolve("elsewhere"));
    assertThatThrownBy(() -> set("new", "a").writeTo(directory)).isInstanceOf(InputException.class);
    assertThat(directory.resolve("elsewhere")).doesNotExist();
  }

  @Test
  void writesNothingIfAFileStandsWhereADirectoryMust() throws IOException {
    Files.writeString(directory.resolve("rtl"), "mine");
    assertThatThrownBy(() -> set("new", "a", "rtl/b").writeTo(directory))
        .hasMessageContaining("rtl is in the way");
    assertThat(directory.resolve("a")).doesNotExist();
  }

  @Test
  void setsOfOtherNamesAreLeftAlone() {
    new FileSet("encoder").add("e", "kept").writeTo(directory);
    set("new", "a").writeTo(directory);
    assertThat(directory.resolve("e")).hasContent("kept");
  }

  @Test
  void mergingKeepsEarlierFilesAndTheRightToReplaceThem() {
    set("old", "a").mergeInto(directory);
    set("old", "b").mergeInto(directory);
    set("new", "a").mergeInto(directory);
    assertThat(directory.resolve("a")).hasContent("new");
    assertThat(directory.resolve("b")).hasContent("old");
  }

  @Test
  void aManifestThatListsNothingClaimsNothing() throws IOException {
    set("old", "a").writeTo(directory);
    Files.writeString(directory.resolve(".tannery/core.json"), "{\"format_version\": 1}");
    assertThatThrownBy(() -> set("new", "a").writeTo(directory)).isInstanceOf(InputException.class);
  }
}
