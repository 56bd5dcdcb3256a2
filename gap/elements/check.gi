# The exact check of matrix units from any source. Each verdict is true, or the reason why not.
#
# Let the U[i][i] sum to e, and U[i][1] U[1][j] = U[i][j]. If the idempotent U[1][1] has the rank
# of a primitive one, all other relations follow by counting dimensions. An element that has terms
# is judged by them, and a held one by its matrices.

QGUnits.reasons := rec(
  sum := "the U[i][i] do not sum to the central idempotent",
  rank := "U[1][1] does not have the rank of a primitive idempotent",
  zero := "an entry is zero",
  outside := "an entry is not a combination of elements of G with coefficients in the field");

QGUnits.WrongProduct := {i, j} -> Concatenation(
    "U[", String(i), "][1] * U[1][", String(j), "] is not U[", String(i), "][", String(j), "]");

# By the translates of U[1][1] in the kernel, for some rows at a time.
QGUnits.VerdictByTranslates := function(factor, U)
  local n, rows, input, verdict;
  n := factor.size;
  for rows in QGUnits.Batches([2 .. n], Sum(U[1], QGUnits.TermCount),
                              QGUnits.limits.checkedTerms) do
    rows := Concatenation([1], rows);
    input := QGUnits.ForKernel(QGUnits.Listing(factor.group), Concatenation(U{rows}));
    input.ring.rows := List([0 .. Length(rows) - 1], k -> input.elements{k * n + [1 .. n]});
    input.ring.dimension := factor.dimension / n;
    verdict := QGUnits.Kernel("checkUnits", input.ring);
    if verdict = false then
      return QGUnits.reasons.rank;
    elif verdict <> true then
      return QGUnits.WrongProduct(rows[verdict.row], verdict.column);
    fi;
  od;
  return true;
end;

# By the products of the first row with the first column, both ways.
QGUnits.VerdictByProducts := function(U)
  local i, j;
  for i in [1 .. Length(U)] do
    for j in [1 .. Length(U)] do
      if U[i][1] * U[1][j] <> U[i][j] then
        return QGUnits.WrongProduct(i, j);
      elif U[1][i] * U[j][1] <> U[1][1] * Number([j], k -> k = i) then
        return Concatenation("U[1][", String(i), "] * U[", String(j), "][1] is wrong");
      fi;
    od;
  od;
  return true;
end;

# Whether the translates cost less than the products, in the unit of QGUnits.CostOfPass. They do
# unless the centre or the index is large.
QGUnits.AreTranslatesQuicker := function(factor, f)
  local rank, generators;
  rank := factor.dimension / factor.size;
  generators := Length(QGUnits.Listing(factor.group).kernel.actions);
  return (2 * generators * rank + factor.size ^ 2) * rank * factor.group.size
         < 2 * factor.size ^ 2 * QGUnits.CostOfTerms(f, f);
end;

# An entry as an element of the ring, with its terms alone if it can have any, or fail.
QGUnits.EntryToJudge := function(ring, x)
  x := QGUnits.Transferred(ring, x);
  if x = fail or not QGUnits.HasForm(x) then
    return x;
  elif not QGUnits.IsHeld(x) then
    return QGUnits.WithoutForm(x);
  elif QGUnits.IsListable(QGUnits.GroupOfRing(ring)) then
    return QGUnits.WithoutForm(QGUnits.ExpandedForm(QGUnits.FormOf(x)));
  fi;
  return x;
end;

QGUnits.Verdict := function(summand, U)
  local factor, n, ring, given, e;
  factor := QGUnits.FactorOf(summand);
  n := factor.size;
  if Length(U) <> n or ForAny(U, row -> Length(row) <> n) then
    return Concatenation("primitive idempotents give a square of size ", String(n));
  elif QGUnits.IsOnDemand(U) and IsBound(U!.factor) and IsIdenticalObj(U!.factor, factor) then
    # The list has no terms and cannot be changed, and its entries are the preimages of the
    # elementary matrices. So it is right as soon as the representation has passed its certificate.
    QGUnits.PartsOfGroupElement(factor, Product(GeneratorsOfGroup(factor.group.given),
                                                One(factor.group.given)));
    return true;
  fi;
  ring := QGUnits.Ring(summand);
  given := U;
  if ForAny(given, QGUnits.IsOnDemand) and QGUnits.IsListable(factor.group) then
    U := QGUnits.SquareOnDemand(ring, n, {i, j} -> QGUnits.EntryToJudge(ring, given[i][j]));
  else
    U := List(given, row -> List(row, x -> QGUnits.EntryToJudge(ring, x)));
  fi;
  e := QGUnits.EntryToJudge(ring, QGUnits.CentralElement(summand));
  if ForAny(U, row -> ForAny(row, IsBool)) then
    return QGUnits.reasons.outside;
  elif Sum([1 .. n], i -> U[i][i]) <> e then
    return QGUnits.reasons.sum;
  elif ForAny(U, row -> ForAny(row, IsZero)) then
    return QGUnits.reasons.zero;
  elif n = 1 then
    return true;
  elif QGUnits.IsListable(factor.group) and QGUnits.AreTranslatesQuicker(factor, U[1][1]) then
    return QGUnits.VerdictByTranslates(factor, U);
  fi;
  return QGUnits.VerdictByProducts(U);
end;

QGUnits.Install(IsCompleteSetOfMatrixUnits, function(arguments)
  local summand, U, isRow, verdict;
  summand := QGUnits.SummandOver(arguments, "U");
  U := Last(arguments);
  isRow := row -> IsDenseList(row) and (IsElementOfFreeMagmaRingCollection(row)
                                        or ForAll(row, IsElementOfFreeMagmaRing));
  if not (IsDenseList(U) and not IsElementOfFreeMagmaRingCollection(U) and ForAll(U, isRow)) then
    ErrorNoReturn("the last argument <U> must be a list of lists of group ring elements");
  fi;
  verdict := QGUnits.Verdict(summand, U);
  if verdict <> true then
    Info(InfoQGUnits, 1, verdict);
  fi;
  return verdict = true;
end);
