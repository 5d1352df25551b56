package org.examwright.rota;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * How many invigilators one start needs.
 *
 * @param duties in its rooms, their seniors included
 * @param atOnce the people to have: those of this start, reserves too, and those who are still in
 *     an earlier room or on the break after it
 * @param minutes of all its duties and reserves together
 */
public record Hiring(
    LocalDateTime start,
    int rooms,
    int candidates,
    int duties,
    int seniors,
    int reserves,
    int atOnce,
    int minutes) {
  static List<Hiring> of(List<Post> posts, int rest) {
    return posts.stream()
        .map(post -> post.time().start())
        .distinct()
        .map(start -> at(start, posts, rest))
        .toList();
  }

  private static Hiring at(long start, List<Post> posts, int rest) {
    List<Post> busy =
        posts.stream()
            .filter(post -> post.time().start() <= start && start < post.time().end() + rest)
            .toList();
    List<Post> own = busy.stream().filter(post -> post.time().start() == start).toList();
    List<Post> rooms = own.stream().filter(post -> !post.isReserve()).toList();
    return new Hiring(
        own.get(0).start(),
        rooms.size(),
        sum(rooms, Post::candidates),
        sum(rooms, Post::needed),
        sum(rooms, Post::seniors),
        sum(own, Post::needed) - sum(rooms, Post::needed),
        sum(busy, Post::needed),
        sum(own, post -> post.needed() * post.minutes()));
  }

  private static int sum(List<Post> posts, ToIntFunction<Post> figure) {
    return posts.stream().mapToInt(figure).sum();
  }
}
