package org.examwright.ui.chart;

import java.util.Map;
import javafx.scene.paint.Color;
import org.examwright.model.Method;

/** Each method's colour, which is the same in every chart and reads on both themes. */
public final class MethodColours {
  private static final Color OF_OTHER_CHAINS = Color.web("#8c8c3a");
  private static final Map<Method, Color> COLOURS =
      Map.of(
          Method.AUTO, Color.web("#2f81f7"),
          Method.HC, Color.web("#d1495b"),
          Method.SA, Color.web("#d98e04"),
          Method.EGD, Color.web("#2da44e"),
          Method.MEGD, Color.web("#bf4bca"),
          Method.MTH1, Color.web("#1b9aaa"),
          Method.MTH2, Color.web("#e8710a"),
          Method.MTH3, Color.web("#768390"),
          Method.MTH4, Color.web("#8256d0"));

  private MethodColours() {}

  public static Color of(Method method) {
    return COLOURS.getOrDefault(method, OF_OTHER_CHAINS);
  }
}
