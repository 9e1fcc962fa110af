package dev.borrowcheck.engine.library;

import com.google.common.collect.Multimap;
import java.nio.file.Path;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a real method is seen to do, in the words of {@link Claims}. A behaviour is true if any
 * trial shows it, false if trials that could have shown it did not, and absent if none could.
 */
final class Observations {
  final Map<String, Boolean> seen = new TreeMap<>();

  /** Takes a source of identical trials, since each question spoils one. */
  void observe(Class<?> receiverType, Supplier<Trial> trials) {
    Trial control = trials.get();
    if (!control.succeeds()) {
      return;
    }
    for (int i = 0; i < control.operands.length; i++) {
      Object operand = control.operands[i];
      if (Probe.SHOW.fits(operand) || Probe.USE.fits(operand)) {
        note("returns " + Trial.name(i), control.result == operand);
      }
      if (Probe.SHOW.fits(operand)) {
        observeChanges(trials, i);
      }
      if (Probe.CHANGE.fits(operand)
          && control.result != operand
          && shown(control.result) != null) {
        observeView(trials, i);
      }
      if (Probe.USE.fits(operand) && Probe.END.fits(operand)) {
        observeLifetime(trials, i);
      }
    }
    observeIterators(trials.get());
    observeRefusal(receiverType, trials.get());
    if (control.result != control.operands[0]) {
      observeRefusal("result refuses changes", Probe.CHANGE, trials);
      observeRefusal("result refuses additions", Probe.ADD, trials);
    }
  }

  private void observeChanges(Supplier<Trial> trials, int i) {
    Trial trial = trials.get();
    Object operand = trial.operands[i];
    Object before = Probe.SHOW.on(operand);
    Object cursor = Probe.CURSOR.fits(operand) ? Probe.CURSOR.on(operand) : null;
    Object after = Probe.SHOW.on(trial.called().operands[i]);
    if (!(operand instanceof Path)) {
      note("changes " + Trial.name(i), !before.equals(after));
    }
    if (cursor != null && !cursor.equals(Probe.CURSOR.on(operand))) {
      note("moves " + Trial.name(i), true);
    }
  }

  private void observeView(Supplier<Trial> trials, int i) {
    String undisturbed = shown(trials.get().called().result);
    Trial trial = trials.get().called();
    if (!Probe.CHANGE.failsOn(trial.operands[i])
        && !undisturbed.equals("[]")
        && undisturbed.equals(shown(trials.get().called().result))) {
      note("result shows " + Trial.name(i), !undisturbed.equals(shown(trial.result)));
    }
  }

  private static @Nullable String shown(@Nullable Object object) {
    Probe probe = Probe.SHOW.fits(object) ? Probe.SHOW : Probe.DRAIN;
    return probe.fits(object) ? probe.on(object).toString() : null;
  }

  private void observeLifetime(Supplier<Trial> trials, int i) {
    String name = Trial.name(i);
    Trial late = trials.get();
    Probe.END.on(late.operands[i]);
    note("needs " + name + " open", !late.succeeds());
    Trial control = trials.get().called();
    boolean ends = Probe.USE.failsOn(control.operands[i]);
    note("ends " + name, ends);
    Object result = control.result;
    if (ends
        || result == control.operands[i]
        || !Probe.USE.fits(result)
        || Probe.USE.failsOn(result)) {
      return;
    }
    Trial outlived = trials.get().called();
    Probe.END.on(outlived.operands[i]);
    // A stream or a listing may have all that it needs by now, or find out only when it is drained.
    if (!Probe.DRAIN.fits(result)) {
      note("result needs " + name + " open", Probe.USE.failsOn(outlived.result));
    }
    Trial wrapped = trials.get().called();
    if (!(result instanceof Path) && Probe.END.fits(result) && !Probe.END.failsOn(wrapped.result)) {
      note("result ends " + name, Probe.USE.failsOn(wrapped.operands[i]));
    }
  }

  private void observeIterators(Trial trial) {
    Object receiver = trial.operands[0];
    Collection<?> elements =
        receiver instanceof Map<?, ?> map
            ? map.keySet()
            : receiver instanceof Multimap<?, ?> map
                ? map.entries()
                : receiver instanceof Collection<?> all ? all : null;
    if (elements != null) {
      Iterator<?> running = elements.iterator();
      running.next();
      trial.called();
      note("breaks iterators", breaks(running));
    }
  }

  private static boolean breaks(Iterator<?> running) {
    try {
      running.next();
      return false;
    } catch (ConcurrentModificationException e) {
      return true;
    } catch (NoSuchElementException atEnd) {
      return false;
    }
  }

  private void observeRefusal(Class<?> receiverType, Trial trial) {
    Object receiver = trial.operands[0];
    Object view = Probe.PROTECT.fits(receiver) ? Probe.PROTECT.on(receiver) : null;
    if (receiverType.isInstance(view)) {
      trial.operands[0] = view;
      note("is refused by a read-only this", !trial.succeeds());
    }
  }

  private void observeRefusal(String behaviour, Probe change, Supplier<Trial> trials) {
    Object result = trials.get().called().result;
    boolean isEmpty = result instanceof Collection<?> all ? all.isEmpty() : Map.of().equals(result);
    if (change.fits(result) && !(isEmpty && change == Probe.CHANGE)) {
      Object outcome = change.on(result);
      note(behaviour, outcome instanceof UnsupportedOperationException);
    }
  }

  private void note(String behaviour, boolean isSeen) {
    seen.merge(behaviour, isSeen, Boolean::logicalOr);
  }
}
