package org.examwright.solver.move;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.examwright.model.MoveKind;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.State;

/** The chosen neighbourhoods, each tried in a fixed share of the moves. */
public final class MoveSelector {
  /** Moves of one kind in a row: the processor predicts the calls better. */
  private static final int STREAK = 8;

  private final MoveContext context;
  private final Neighbourhood[] deck;
  private Neighbourhood current;
  private int streak;

  public MoveSelector(State state, Dice dice, Set<MoveKind> kinds) {
    context = new MoveContext(state, dice);
    List<Neighbourhood> cards = new ArrayList<>();
    boolean chains = kinds.contains(MoveKind.KEMPE_CHAIN);
    for (MoveKind kind : kinds) {
      cards.addAll(Collections.nCopies(share(kind, chains), neighbourhood(kind)));
    }
    if (state.instance().pricesRooms() && kinds.contains(MoveKind.ROOM_MOVE)) {
      cards.addAll(Collections.nCopies(1 + cards.size() / 50, new Repacking(context)));
    }
    if (state.instance().anchored()) {
      cards.addAll(Collections.nCopies(1 + cards.size() / 8, new ReturnMove(context)));
    }
    deck = cards.toArray(Neighbourhood[]::new);
    current = deck[0];
  }

  private Neighbourhood neighbourhood(MoveKind kind) {
    return switch (kind) {
      case EXAM_DURATION_MOVE -> new PeriodMove(context, false);
      case EXAM_DURATION_SWAP -> new PeriodSwap(context, false);
      case NON_CONFLICTING_ASSIGNMENT -> new PeriodMove(context, true);
      case ROOM_MOVE -> new RoomMove(context);
      case ROOM_SWAP -> new RoomSwap(context);
      case EXAM_SWAP -> new PeriodSwap(context, true);
      case RANDOM_MOVE -> new Kick(context, true);
      case KEMPE_CHAIN -> new KempeChain(context, false);
      case DOUBLE_KEMPE_CHAIN -> new KempeChain(context, true);
      case KICK -> new Kick(context, false);
      case PERIOD_EXCHANGE -> new PeriodExchange(context);
      case EJECTION_CHAIN -> new EjectionChain(context);
    };
  }

  /**
   * Plain moves and swaps are the shortest chains, so beside chains they need few turns of their
   * own. Ejection chains pay only where seats are short.
   */
  private int share(MoveKind kind, boolean chains) {
    return switch (kind) {
      case EXAM_DURATION_MOVE, EXAM_DURATION_SWAP -> chains ? 1 : 20;
      case NON_CONFLICTING_ASSIGNMENT, EXAM_SWAP -> chains ? 1 : 5;
      case ROOM_MOVE, ROOM_SWAP -> 4;
      case RANDOM_MOVE -> chains ? 18 : 40;
      case KEMPE_CHAIN -> 45;
      case DOUBLE_KEMPE_CHAIN -> 6;
      case KICK -> 35;
      case PERIOD_EXCHANGE -> 1;
      case EJECTION_CHAIN ->
          Math.max(chains ? 0 : 1, (int) (250 * StrictMath.pow(context.instance.fullness(), 3)));
    };
  }

  /** Proposes one move, and makes it if it raises the cost by no more than the allowance. */
  public boolean attempt(long allowance) {
    if (streak-- == 0) {
      streak = STREAK - 1;
      current = deck[context.dice.below(deck.length)];
    }
    boolean accepted = current.attempt(allowance);
    if (accepted) {
      context.selector.lastWasAccepted();
    }
    return accepted;
  }

  /**
   * Looks again at which units deserve the attention. The temperature is 0 where the method has
   * none.
   */
  public void refocus(double temperature) {
    context.selector.refocus(temperature);
  }
}
