import java.util.ArrayList;
import java.util.List;
import org.apache.commons.beanutils.PropertyUtils;
import org.springframework.beans.BeanUtils;

/** Copies by reflection share what the properties hold. */
public class Beans {
  Recipe spiced(Recipe plain) {
    Recipe copy = new Recipe();
    BeanUtils.copyProperties(plain, copy); // finding: ShallowCopy as warning
    copy.getSteps().add("add chilli");
    return copy;
  }

  boolean changes(Recipe recipe) throws Exception {
    Recipe before = (Recipe) org.apache.commons.beanutils.BeanUtils.cloneBean(recipe); // finding: ShallowCopy
    recipe.getSteps().clear();
    return before.getSteps().equals(recipe.getSteps());
  }

  void audited(Recipe recipe, List<Recipe> log) throws Exception {
    Recipe before = new Recipe();
    PropertyUtils.copyProperties(before, recipe); // finding: ShallowCopy
    recipe.getSteps().remove(0);
    log.add(before);
  }

  Recipe withOwnSteps(Recipe plain) {
    Recipe copy = new Recipe();
    BeanUtils.copyProperties(plain, copy);
    copy.setSteps(new ArrayList<>(plain.getSteps()));
    copy.getSteps().add("add chilli");
    return copy;
  }

  Recipe withoutSteps(Recipe plain) {
    Recipe copy = new Recipe();
    BeanUtils.copyProperties(plain, copy, "steps");
    copy.getSteps().add("add chilli");
    return copy;
  }

  Recipe withoutName(Recipe plain) {
    Recipe copy = new Recipe();
    BeanUtils.copyProperties(plain, copy, "name"); // finding: ShallowCopy as warning
    copy.getSteps().add("add chilli");
    return copy;
  }

  Card shown(Recipe recipe) {
    Card card = new Card();
    BeanUtils.copyProperties(recipe, card); // finding: ShallowCopy as hint
    return card;
  }
}

class Recipe {
  private String name;
  private List<String> steps = new ArrayList<>();

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public List<String> getSteps() {
    return steps;
  }

  public void setSteps(List<String> steps) {
    this.steps = steps;
  }
}

class Card {
  private List<String> steps;

  public List<String> getSteps() {
    return steps;
  }

  public void setSteps(List<String> steps) {
    this.steps = steps;
  }
}
