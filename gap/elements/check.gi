# The exact check of matrix units from any source. Each verdict is true, or the reason why not.
#
# Let the U[i][i] sum to e, and U[i][1] U[1][j] = U[i][j]. If the idempotent U[1][1] has the rank
# of a primitive one, all other relations follow by counting dimensions.

# So many terms cross into the kernel at a time, unless a column has more.
QGUnits.limits.checkedTerms := 2 ^ 20;

# From this order on, rational units that know their matrices are checked by these.
QGUnits.limits.checkByTerms := 10000;

QGUnits.reasons := rec(
  sum := "the U[i][i] do not sum to the central idempotent",
  rank := "U[1][1] does not have the rank of a primitive idempotent",
  rings := "the entries lie in different group rings",
  outside := "an entry is not a combination of elements of G with coefficients in the field");

QGUnits.WrongProduct := {i, j} -> Concatenation(
    "U[", String(i), "][1] * U[1][", String(j), "] is not U[", String(i), "][", String(j), "]");

# The verdict on the products of the first column, which goes alone, or of the other ones.
QGUnits.VerdictOnColumns := function(block, U, columns)
  local units, failure;
  columns := Union([1], columns);
  units := ListX(columns, U, {j, row} -> QGUnits.Terms(block.group, Rationals, row[j]));
  if fail in units then
    return QGUnits.reasons.outside;
  fi;
  failure := QGUnits.Kernel("checkColumns", rec(group := QGUnits.Listing(block.group).kernel,
      size := block.size, dimension := block.dimension / block.size, units := units));
  if failure = fail then
    return true;
  fi;
  return QGUnits.WrongProduct(failure.row, columns[failure.column]);
end;

# For rational units, by their terms.
QGUnits.VerdictOnTerms := function(block, U)
  local n, sum, i, terms, positions, width, batches, columns, verdict;
  n := block.size;
  sum := ListWithIdenticalEntries(block.group.size, 0);
  for i in [1 .. n] do
    terms := QGUnits.Terms(block.group, Rationals, U[i][i]);
    if terms = fail then
      return QGUnits.reasons.outside;
    fi;
    positions := QGUnits.Support(terms);
    sum{positions} := sum{positions} + QGUnits.Coefficients(terms);
  od;
  if sum <> QGUnits.CentralVectorOfBlock(block) then
    return QGUnits.reasons.sum;
  elif QGUnits.CoefficientInTerms(CoefficientsAndMagmaElements(U[1][1]), One(block.group.given), 0)
      <> block.dimension / (n * block.group.size) then
    return QGUnits.reasons.rank;
  fi;
  width := 1 + QuoInt(QGUnits.limits.checkedTerms, 1 + Sum(U, row -> QGUnits.TermCount(row[1])));
  batches := List([0 .. QuoInt(n + width - 2, width) - 1],
                  k -> [2 + k * width .. Minimum(1 + (k + 1) * width, n)]);
  for columns in Concatenation([[1]], batches) do
    verdict := QGUnits.VerdictOnColumns(block, U, columns);
    if verdict <> true then
      return verdict;
    fi;
  od;
  return true;
end;

# By all the relations that generate the rest, where entry(i, j) is an element that multiplies
# quickly, and e is the central idempotent.
QGUnits.VerdictOnRelations := function(n, entry, e)
  local all, row, column, i, j;
  all := [1 .. n];
  if Sum(all, i -> entry(i, i)) <> e then
    return QGUnits.reasons.sum;
  fi;
  row := List(all, j -> entry(1, j));
  column := List(all, i -> entry(i, 1));
  for j in all do
    for i in all do
      if column[i] * row[j] <> entry(i, j) then
        return QGUnits.WrongProduct(i, j);
      elif row[i] * column[j] <> row[1] * Number([j], k -> k = i) then
        return Concatenation("U[1][", String(i), "] * U[", String(j), "][1] is wrong");
      fi;
    od;
  od;
  return true;
end;

# In the ring of the entries, which is adopted. If they know their forms, none is expanded.
QGUnits.VerdictInRing := function(block, ring, U, byForms)
  local e, entry, outside, verdict;
  e := QGUnits.Form(Zero(ring), [QGUnits.ScalarMatrix(block, One(block.field))]);
  outside := fail;
  entry := function(i, j)
    local x;
    x := U[i][j];
    if not IsIdenticalObj(FamilyObj(x), QGUnits.Family(ring)) then
      outside := QGUnits.reasons.rings;
    elif not QGUnits.IsInOwnRing(x) then
      outside := QGUnits.reasons.outside;
    elif byForms then
      return QGUnits.HeldElement(QGUnits.FormOf(x));
    else
      return x;
    fi;
    return Zero(ring);
  end;
  if byForms then
    verdict := QGUnits.VerdictOnRelations(block.size, entry, QGUnits.HeldElement(e));
  else
    verdict := QGUnits.VerdictOnRelations(block.size, entry, QGUnits.ElementOfForm(e));
  fi;
  if outside <> fail then
    return outside;
  fi;
  return verdict;
end;

# The entries as elements of the summand's own ring, or the reason why they are none.
QGUnits.CopiedUnits := function(block, ring, U)
  local copy;
  if not ForAll(U, row -> ForAll(row, x -> not QGUnits.IsHeld(x)
      and IsIdenticalObj(FamilyObj(x)!.familyMagma, FamilyObj(block.group.given))
      and QGUnits.IsCombination(block.group, block.field, x))) then
    return QGUnits.reasons.outside;
  fi;
  copy := x -> QGUnits.FromTerms(ring, ShallowCopy(CoefficientsAndMagmaElements(x)));
  return List(U, row -> List(row, copy));
end;

# Whether units like x are best checked by their forms.
QGUnits.IsCheckedByForms := function(block, x)
  if not QGUnits.IsAdopted(FamilyObj(x))
      or not IsIdenticalObj(QGUnits.GroupOfRing(QGUnits.RingOf(x)), block.group)
      or LeftActingDomain(QGUnits.RingOf(x)) <> block.field then
    return false;
  fi;
  return not QGUnits.IsListable(block.group) or QGUnits.HasForm(x)
         and (not QGUnits.IsRational(block) or block.group.size > QGUnits.limits.checkByTerms);
end;

QGUnits.Verdict := function(summand, U)
  local block, n, ring;
  block := QGUnits.BlockOf(summand);
  n := block.size;
  if Length(U) <> n or ForAny(U, row -> Length(row) <> n) then
    return Concatenation("primitive idempotents give a square of size ", String(n));
  elif QGUnits.IsOnDemand(U) and IsBound(U!.block) and IsIdenticalObj(U!.block, block) then
    # The list cannot be changed, and its entries are the preimages of the elementary matrices.
    # So it is right as soon as the representation has passed its certificate.
    QGUnits.PartsOfGroupElement(block, Product(GeneratorsOfGroup(block.group.given),
                                               One(block.group.given)));
    return true;
  elif not IsHomogeneousList(U) or not IsCollection(U[1]) then
    return QGUnits.reasons.rings;
  fi;
  if QGUnits.IsCheckedByForms(block, U[1][1]) then
    return QGUnits.VerdictInRing(block, QGUnits.RingOf(U[1][1]), U, true);
  elif QGUnits.IsRational(block) and QGUnits.IsListable(block.group) then
    return QGUnits.VerdictOnTerms(block, U);
  fi;
  ring := QGUnits.Ring(summand);
  U := QGUnits.CopiedUnits(block, ring, U);
  if IsString(U) then
    return U;
  fi;
  return QGUnits.VerdictInRing(block, ring, U, false);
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
