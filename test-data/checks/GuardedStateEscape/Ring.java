import java.util.*;

/** An argument comes back only from the far side of a recursive cycle. */
public class Ring {
  private final List<String> items = new ArrayList<>();
  public synchronized void add(String item) { items.add(item); }
  public synchronized List<String> all() { return step0(items, items.size()); } // finding: GuardedStateEscape
  private List<String> step0(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step3(new ArrayList<>(list), left - 1); return step1(list, left - 1); }
  private List<String> step1(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step10(new ArrayList<>(list), left - 1); return step2(list, left - 1); }
  private List<String> step2(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step5(new ArrayList<>(list), left - 1); return step3(list, left - 1); }
  private List<String> step3(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step0(new ArrayList<>(list), left - 1); return step4(list, left - 1); }
  private List<String> step4(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step7(new ArrayList<>(list), left - 1); return step5(list, left - 1); }
  private List<String> step5(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step2(new ArrayList<>(list), left - 1); return step6(list, left - 1); }
  private List<String> step6(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step9(new ArrayList<>(list), left - 1); return step7(list, left - 1); }
  private List<String> step7(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step4(new ArrayList<>(list), left - 1); return step8(list, left - 1); }
  private List<String> step8(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step11(new ArrayList<>(list), left - 1); return step9(list, left - 1); }
  private List<String> step9(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step6(new ArrayList<>(list), left - 1); return step10(list, left - 1); }
  private List<String> step10(List<String> list, int left) { if (left == 0) return new ArrayList<>(list); for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step1(new ArrayList<>(list), left - 1); return step11(list, left - 1); }
  private List<String> step11(List<String> list, int left) { if (left == 0) return list; for (String item : new ArrayList<>(list)) if (item.isEmpty()) return step8(new ArrayList<>(list), left - 1); return step0(list, left - 1); }
}
