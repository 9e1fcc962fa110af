package dev.borrowcheck.lsp;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.borrowcheck.incremental.OtherSources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The words in each source that has no class file to speak for it, which tell where a caller or a
 * subclass can be. They are kept from one javac to the next, and read again when the file changes.
 */
final class SourceIndex {
  /** With more, a name is too common to follow, and only files that name its class too count. */
  private static final int MOST_FILES = 24;

  /** The hashes of a file's words, sorted. */
  private static final class Words {
    final Object version;
    final int[] hashes;

    Words(Object version, String text) {
      this.version = version;
      int[] found = new int[text.length() / 2 + 1];
      int count = 0;
      int hash = 0;
      for (int at = 0; at <= text.length(); at++) {
        if (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
          hash = 31 * hash + text.charAt(at);
        } else if (hash != 0) {
          found[count++] = hash;
          hash = 0;
        }
      }
      this.hashes = Arrays.stream(found, 0, count).sorted().distinct().toArray();
    }

    boolean has(Symbol named) {
      return Arrays.binarySearch(hashes, named.name.toString().hashCode()) >= 0;
    }
  }

  /** By class name. */
  private Map<String, Words> known = Map.of();

  /** The index as one javac sees it. The files are listed when it is first asked. */
  OtherSources in(
      Context javac, ModuleSymbol module, BufferFileManager files, Runnable checkpoint) {
    return new OtherSources() {
      private @Nullable Map<String, Words> unbuilt;

      @Override
      public List<ClassSymbol> naming(Symbol named) {
        if (unbuilt == null) {
          unbuilt = update(files);
        }
        List<ClassSymbol> classes = new ArrayList<>();
        for (String name : candidates(named, unbuilt)) {
          checkpoint.run();
          try {
            ClassSymbol type =
                ClassFinder.instance(javac)
                    .loadClass(module, Names.instance(javac).fromString(name));
            if (Enter.instance(javac).getEnv(type) != null) {
              classes.add(type);
            }
          } catch (CompletionFailure misplaced) {
            // The file declares no class of its name.
          }
        }
        return classes;
      }
    };
  }

  private Map<String, Words> update(BufferFileManager files) {
    Map<String, Words> now = new HashMap<>();
    files
        .unbuiltSources()
        .forEach(
            (name, source) -> {
              Words words = known.get(name);
              boolean isCurrent = words != null && words.version.equals(source.version());
              now.put(name, isCurrent ? words : new Words(source.version(), source.text().get()));
            });
    known = now;
    return now;
  }

  private static List<String> candidates(Symbol named, Map<String, Words> files) {
    Symbol word = named.isConstructor() ? named.owner : named;
    List<String> found = new ArrayList<>();
    files.forEach(
        (name, words) -> {
          if (words.has(word)) {
            found.add(name);
          }
        });
    if (found.size() > MOST_FILES) {
      files.forEach(
          (name, words) -> {
            if (!words.has(named.enclClass())) {
              found.remove(name);
            }
          });
    }
    found.sort(null);
    return found;
  }
}
