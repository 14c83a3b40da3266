package org.ripplespec.audit.internal;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.comments.Comment;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.audit.internal.Pieces.Piece;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Reads one file's markers, and notes where they break the rules. */
final class MarkedFile {
  private static final Pattern STARTS_LIKE_MARKER = Pattern.compile("[LRES]\\d.*");
  private static final Pattern ONLY_MARKER = Pattern.compile("[LRES]\\d[-LRES\\d, ]*");

  private final SourceFile file;
  private final CompilationUnit unit;
  private final List<Piece> pieces;
  private final IdentityHashMap<Node, Marker> comments = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Marker> annotations = new IdentityHashMap<>();
  private final List<Hole> holes = new ArrayList<>();

  MarkedFile(SourceFile file) {
    ParserConfiguration configuration =
        new ParserConfiguration().setLanguageLevel(LanguageLevel.RAW).setAttributeComments(false);
    ParseResult<CompilationUnit> parsed =
        new JavaParser(configuration).parse(String.join("\n", file.lines()));
    if (!parsed.isSuccessful()) {
      throw InputException.in(file.path(), "is not Java: " + parsed.getProblem(0).getMessage());
    }
    this.file = file;
    this.unit = parsed.getResult().orElseThrow();
    this.pieces = Pieces.of(unit);
    pieces.forEach(this::readAnnotation);
    readComments(parsed.getCommentsCollection().orElseThrow().getComments());
    checkOrder();
    if (file.isInPaperPackage()) {
      pieces.stream().filter(this::belongsNowhere).forEach(this::reportUnmarked);
    }
  }

  SourceFile file() {
    return file;
  }

  CompilationUnit unit() {
    return unit;
  }

  List<Hole> holes() {
    return holes;
  }

  /** What each type or method with an annotation declares, by name. */
  Map<String, Marker> declarations() {
    Map<String, Marker> declared = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      if (piece.node() instanceof NodeWithSimpleName<?> named
          && annotations.containsKey(piece.node())) {
        declared.merge(named.getNameAsString(), annotationOf(piece.node()), Marker::plus);
      }
    }
    return declared;
  }

  /** The lines here that name a constant of that enum. */
  Stream<Probe> usesOf(String enumName) {
    return unit.findAll(FieldAccessExpr.class).stream()
        .filter(access -> access.getScope().toString().equals(enumName))
        .map(access -> Probe.line(file.type(), Pieces.first(access)));
  }

  /** An enum has no code of its own, so {@code enumUses} finds the code that uses it. */
  List<Site> sites(Function<String, List<Probe>> enumUses) {
    List<Site> sites = new ArrayList<>();
    IdentityHashMap<Node, Integer> latest = new IdentityHashMap<>();
    for (Piece piece : pieces) {
      Node node = piece.node();
      Marker comment = comments.getOrDefault(node, Marker.NONE);
      Marker marker = comment.plus(Marker.ofReadings(annotationOf(node).readings()));
      boolean whole =
          node instanceof EnumDeclaration
              || (comment.isEmpty() && node instanceof CallableDeclaration<?>);
      if (!marker.isEmpty()) {
        int last = whole ? Pieces.last(node) : piece.last();
        int follows = marker.lines().isEmpty() ? latest.getOrDefault(ownerOf(node), 0) : 0;
        marker.lines().forEach(line -> latest.put(ownerOf(node), line));
        sites.add(new Site(file, piece.first(), last, marker, follows, probes(piece, enumUses)));
      }
    }
    return sites;
  }

  private List<Probe> probes(Piece piece, Function<String, List<Probe>> enumUses) {
    Node node = piece.node();
    if (node instanceof EnumDeclaration type) {
      return enumUses.apply(type.getNameAsString());
    }
    if (node instanceof TypeDeclaration<?>) {
      return List.of(Probe.anyMethod(file.type()));
    }
    if (node instanceof MethodDeclaration method && method.getBody().isEmpty()) {
      return List.of(Probe.method(file.type(), method.getNameAsString()));
    }
    boolean entered = node instanceof CallableDeclaration<?> || node instanceof BlockStmt;
    return Probe.lines(file.type(), piece.first(), entered ? Pieces.last(node) : piece.last());
  }

  private void readAnnotation(Piece piece) {
    if (piece.node() instanceof BodyDeclaration<?> declaration) {
      declaration
          .getAnnotationByName("Paper")
          .ifPresent(
              paper -> {
                String text =
                    paper.findAll(StringLiteralExpr.class).stream()
                        .map(StringLiteralExpr::asString)
                        .collect(Collectors.joining(", "));
                annotations.put(declaration, parse(text, Pieces.first(paper)));
              });
    }
  }

  private void readComments(Collection<Comment> all) {
    NavigableMap<Integer, String> texts = new TreeMap<>();
    int previous = -1;
    for (Comment comment : all) {
      int line = Pieces.first(comment);
      String text = comment.getContent().strip();
      boolean alone = file.lines().get(line - 1).strip().startsWith("//");
      if (comment.isLineComment()
          && (alone ? ONLY_MARKER : STARTS_LIKE_MARKER).matcher(text).matches()) {
        // The formatter moves the end of a long comment to a line of its own.
        boolean continues =
            alone && previous == line - 1 && texts.lastEntry().getValue().endsWith(",");
        texts.merge(continues ? texts.lastKey() : line, text, String::concat);
        previous = line;
      }
    }
    texts.forEach(this::attach);
  }

  private void attach(int line, String text) {
    Optional<Piece> innermost =
        pieces.stream().filter(piece -> piece.covers(line)).reduce((outer, inner) -> inner);
    if (innermost.isPresent()) {
      comments.merge(innermost.get().node(), parse(text, line), Marker::plus);
    } else {
      report(
          Hole.Kind.MARKER_NAMES_NO_LINE,
          Marker.NONE,
          line,
          Text.quote(text) + " stands beside no code");
    }
  }

  private Marker parse(String text, int line) {
    Optional<Marker> marker = Marker.parse(text);
    if (marker.isEmpty()) {
      String expected =
          file.followsRules() ? "rules" : "lines (L1-" + Outline.LINES.size() + ") and readings";
      Hole.Kind kind =
          file.followsRules() ? Hole.Kind.MARKER_NAMES_NO_RULE : Hole.Kind.MARKER_NAMES_NO_LINE;
      report(kind, Marker.NONE, line, Text.quote(text) + " is not a list of " + expected);
    }
    return marker.orElse(Marker.NONE);
  }

  private void checkOrder() {
    IdentityHashMap<Node, Integer> latest = new IdentityHashMap<>();
    for (Piece piece : pieces) {
      Node owner = ownerOf(piece.node());
      List<Integer> declared = annotationOf(owner).lines();
      for (int line : comments.getOrDefault(piece.node(), Marker.NONE).lines()) {
        Marker about = Marker.ofLines(List.of(line));
        int before = latest.getOrDefault(owner, 0);
        if (!declared.contains(line)) {
          String allowed = declared.isEmpty() ? "no line" : Marker.spell(declared);
          report(
              Hole.Kind.OUT_OF_ORDER,
              about,
              piece.first(),
              "L" + line + " is where @Paper declares " + allowed);
          continue;
        }
        if (line < before) {
          report(
              Hole.Kind.OUT_OF_ORDER, about, piece.first(), "L" + line + " comes after L" + before);
        }
        latest.put(owner, line);
      }
    }
  }

  private boolean belongsNowhere(Piece piece) {
    Node node = piece.node();
    if (node instanceof ConstructorDeclaration constructor && constructor.getBody().isEmpty()) {
      return false;
    }
    if (node instanceof ClassOrInterfaceDeclaration) {
      return false;
    }
    if (node instanceof CallableDeclaration<?> || node instanceof TypeDeclaration<?>) {
      return !annotations.containsKey(node);
    }
    // The statements of a method without lines stand or fall with the method's annotation.
    boolean needsMarker =
        !(node instanceof Statement) || !annotationOf(ownerOf(node)).lines().isEmpty();
    return needsMarker && !comments.containsKey(node);
  }

  private void reportUnmarked(Piece piece) {
    String code = Text.shorten(file.lines().get(piece.first() - 1).strip(), 60);
    report(Hole.Kind.UNMARKED_CODE, Marker.NONE, piece.first(), "no line or reading for: " + code);
  }

  /** The nearest declaration with an annotation, from the node outward; else the file. */
  private Node ownerOf(Node node) {
    return annotations.containsKey(node)
        ? node
        : node.getParentNode().map(this::ownerOf).orElse(node);
  }

  private Marker annotationOf(Node node) {
    return annotations.getOrDefault(node, Marker.NONE);
  }

  private void report(Hole.Kind kind, Marker about, int line, String detail) {
    holes.add(new Hole(kind, about, file.at(line) + ": " + detail));
  }
}
