import java.util.ArrayList;
import java.util.List;

class Menu {
  private List<String> dishes = new ArrayList<>();

  void setDishes(List<String> dishes) {
    this.dishes = dishes;
  }

  void addSpecial(String dish) {
    dishes.add(dish);
  }
}
