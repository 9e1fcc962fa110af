package fixtures;

import java.util.*;

/** A copy may start without what follows the course of the work, but not without a setting. */
public class WorkingState {
  public static class Command {
    private final String name;
    private final Object data;
    private final List<String> errors = new ArrayList<>();

    public Command(String name, Object data) { this.name = name; this.data = data; }
    public void addError(String error) { errors.add(error); }
    public boolean isValid() { if (name.isEmpty()) addError("no name"); return errors.isEmpty(); }
    public Command copy() { return new Command(name, data); } // finding: IncompleteCopy as hint
  }

  /** What only callers add to is part of the object's value. */
  public static class Watch {
    private final List<String> files = new ArrayList<>();
    private final List<String> links = new ArrayList<>();

    public Watch() {}
    public Watch(Watch other) { files.addAll(other.files); } // finding: IncompleteCopy "'links'"
    public void addFile(String file) { files.add(file); }
    public void addLink(String link) { links.add(link); }
  }

  public static class Cell {
    private String label;
    private int width;
    private boolean stale;

    public Cell() {}
    public Cell(Cell other) { label = other.label; width = other.width; } // finding: IncompleteCopy as hint
    public void setStale(boolean stale) { this.stale = stale; }
  }

  void refresh(Cell cell) { cell.setStale(false); }

  public static class Note {
    private String text;
    private int width;
    private WorkingState owner;

    public Note() {}
    public Note(Note other) { text = other.text; width = other.width; } // finding: IncompleteCopy as hint
    public void setOwner(WorkingState owner) { this.owner = owner; }
  }

  void adopt(Note note) { note.setOwner(this); }

  /** A default from an overload, or one for a new object, takes nothing back. */
  public static class Reply {
    private int code;
    private String body;
    private String reason;

    public Reply() {}
    public Reply(Reply other) { code = other.code; body = other.body; } // finding: IncompleteCopy "'reason'"
    public void status(int code) { status(code, null); }
    public void status(int code, String reason) { this.code = code; this.reason = reason; }
  }

  Reply plain() { Reply reply = new Reply(); reply.status(200, null); return reply; }
}
