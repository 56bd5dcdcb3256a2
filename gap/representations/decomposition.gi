# The copies of the constituents of a given representation, and the bases that they make up.

# The sum of some copies is direct if so many first rows of each are independent.
QGUnits.DecisiveRows := function(S)
  if S.isAdapted then
    return S.width;
  fi;
  return S.dimension;
end;

# Matrices T with S(g) T = T M(g), each within one piece, as rec(numbers, rows, points). Of each,
# request.rows rows are given. They are a basis over the endomorphisms of S, or over the field if
# request.overField is bound. If request.transposed is bound, S(g) and M(g) are transposed first.
QGUnits.CopiesOfConstituent := function(given, S, request)
  local turned, call, copies, k, copy;
  QGUnits.Progress("finding ", Sum(S.counts), " copies of a module of dimension ", S.dimension);
  turned := IdFunc;
  if IsBound(request.transposed) then
    turned := QGUnits.TransposedModule;
  fi;
  call := rec(simple := turned(QGUnits.ModuleOfConstituent(given, S)), rows := request.rows);
  copies := [];
  for k in PositionsProperty(S.counts, IsPosInt) do
    call.given := turned(given.pieces[k].module);
    call.dimension := S.counts[k] * S.width;
    if IsBound(request.overField) then
      call.count := call.dimension;
      call.width := 1;
    else
      call.count := S.counts[k];
      call.width := QGUnits.DecisiveRows(S);
    fi;
    for copy in QGUnits.Kernel("copiesOfModule", call) do
      copy.points := given.pieces[k].points;
      Add(copies, copy);
    od;
  od;
  return copies;
end;

# Writes a constituent in a short basis of its copy in the smallest orbit that has one. A monomial
# constituent keeps its basis.
QGUnits.FitToOrbit := function(given, S)
  local simple, orbits, k, matrices;
  simple := QGUnits.ModuleOfConstituent(given, S);
  orbits := Filtered(PositionsProperty(S.counts, IsPosInt),
                     k -> QGUnits.IsMonomialModule(given.pieces[k].module));
  if QGUnits.IsMonomialModule(simple) or IsEmpty(orbits) then
    return;
  fi;
  k := orbits[PositionMinimum(List(orbits, k -> given.pieces[k].module.dimension))];
  matrices := QGUnits.Kernel("rebasedModule", rec(simple := simple, given := given.pieces[k].module,
                                                  dimension := S.counts[k] * S.width));
  if matrices <> fail then
    S.matrices := List(matrices, QGUnits.MatrixOfTable);
    S.isAdapted := S.width in [1, S.dimension];
  fi;
end;

# The conjugate under u of a copy, as a matrix on all coordinates.
QGUnits.MatrixOfCopy := function(given, copy, u)
  local numbers;
  numbers := GaloisCyc(copy.numbers, u);
  return List(copy.rows, function(positions)
    local row;
    row := ListWithIdenticalEntries(given.module.dimension, 0);
    row{copy.points} := numbers{positions};
    return row;
  end);
end;

QGUnits.WholeCopies := function(given, S)
  QGUnits.FitToOrbit(given, S);
  return QGUnits.CopiesOfConstituent(given, S, rec(rows := S.dimension));
end;

# The images of one vector of S under all homomorphisms are the image of a primitive idempotent.
QGUnits.CopiesOfVector := function(given, S)
  if S.width = 1 then
    QGUnits.FitToOrbit(given, S);
  fi;
  if S.isAdapted then
    return QGUnits.CopiesOfConstituent(given, S, rec(rows := S.width));
  fi;
  return QGUnits.CopiesOfConstituent(given, S, rec(rows := 1, overField := true));
end;

# For each constituent S over K, rec(constituent, conjugation, basis). The basis consists of
# copiesOf(given, S), and has rows(S) rows for each time that S occurs.
QGUnits.BasesOfConstituents := function(arguments, rows, copiesOf)
  local given, K, constituents, bases, S, copies, u;
  QGUnits.CheckCount(arguments, [1, 2], "(rho) or (rho, K)");
  given := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  K := given.field;
  if Length(arguments) = 2 then
    K := arguments[2];
    QGUnits.CheckSplittingField(given, K);
  fi;
  constituents := QGUnits.ConstituentsOfGiven(given, K);
  QGUnits.CheckEntries(given,
      Sum(constituents, S -> Sum(S.counts) * rows(S) * Length(S.conjugates)));
  bases := [];
  for S in constituents do
    copies := copiesOf(given, S);
    for u in S.conjugates do
      Add(bases, rec(constituent := S, conjugation := u, basis :=
          Concatenation(List(copies, copy -> QGUnits.MatrixOfCopy(given, copy, u)))));
    od;
  od;
  return bases;
end;

# Refuses an output of so many rows if it cannot fit in memory. A term is two entries.
QGUnits.CheckEntries := function(given, rows)
  QGUnits.CheckMemory(QuoInt(rows * given.module.dimension, 2),
                      "SymmetryAdaptedBasis has the smallest output, and works orbit by orbit");
end;

QGUnits.Install(DecompositionOfRepresentation, function(arguments)
  local bases;
  bases := QGUnits.BasesOfConstituents(arguments, S -> S.dimension, QGUnits.WholeCopies);
  return rec(basis := Concatenation(List(bases, part -> part.basis)),
             components := List(bases, part -> rec(
      character := QGUnits.CharacterOfConstituent(part.constituent, part.conjugation),
      multiplicity := Sum(part.constituent.counts),
      representation := QGUnits.RepresentationOfConstituent(part.constituent, part.conjugation))));
end);

QGUnits.Install(SymmetryAdaptedBasis, function(arguments)
  local bases;
  bases := QGUnits.BasesOfConstituents(arguments, S -> S.width, QGUnits.CopiesOfVector);
  return List(bases, part -> rec(
      character := QGUnits.CharacterOfConstituent(part.constituent, part.conjugation),
      basis := part.basis));
end);
