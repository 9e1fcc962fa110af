package fixtures;

import java.util.*;

public class Beans {
  static class Person {
    String name;

    void setName(String name) {
      this.name = name;
    }
  }

  static class OneForAll {
    private final Person person = new Person();
    private final List<Person> people = new ArrayList<>();

    public void hire(String name) {
      person.setName(name);
      people.add(person); // finding: RepeatedAlias as warning "'person' is saved with no copy"
    }
  }

  static class Renewed {
    private Person person = new Person();
    private final List<Person> people = new ArrayList<>();

    public void begin() {
      person = new Person();
    }

    public void hire(String name) {
      person.setName(name);
      people.add(person);
    }
  }

  static class Once {
    private final Person chair = new Person();
    private final List<Person> people = new ArrayList<>();

    public void elect(String name) {
      chair.setName(name);
      if (!people.contains(chair)) people.add(chair);
    }
  }

  static class Offices {
    private final Person chair = new Person();
    private final Person clerk = new Person();
    private final List<Person> people = new ArrayList<>();

    public void chair(String name) {
      chair.setName(name);
      people.add(chair);
    }

    public void clerk(String name) {
      clerk.setName(name);
      people.add(clerk);
    }
  }
}
