# Elements that are known by their matrices.
#
# The form of an element is rec(sparse, matrices): it is the expanded element `sparse` plus the
# elements with these non-zero matrices, which follow the order of their factors. A form stands
# in the third place of an element. In a small group the element has its terms too, and is one of
# GAP's default representation. In a larger group it is held, and has the form alone.

QGUnits.Form := {sparse, matrices} ->
    rec(sparse := sparse, matrices := Filtered(matrices, M -> not QGUnits.IsZeroMatrix(M)));

QGUnits.FormOf := function(x)
  if QGUnits.HasForm(x) then
    return x![3];
  fi;
  return rec(sparse := x, matrices := []);
end;

QGUnits.HeldElement := function(form)
  if IsEmpty(form.matrices) then
    return form.sparse;
  elif QGUnits.IsListable(form.matrices[1].factor.group) then
    return QGUnits.DeferredElement(form);
  fi;
  return Objectify(FamilyObj(form.sparse)!.qgunitsHeldType, [form.sparse![1],, form]);
end;

# The expanded element x, with its form if that is worth keeping.
QGUnits.WithForm := function(x, form)
  if IsEmpty(form.matrices) or QGUnits.TermCount(x) < QGUnits.limits.forms
      or QGUnits.TermCount(form.sparse) > QGUnits.limits.sparsePart then
    return x;
  fi;
  return Objectify(FamilyObj(x)!.qgunitsFormType, [x![1], x![2], form]);
end;

QGUnits.WithoutForm := x -> Objectify(FamilyObj(x)!.defaultType, [x![1], x![2]]);

QGUnits.ExpandedForm := function(form)
  local x;
  x := QGUnits.ExpandedMatrices(QGUnits.RingOf(form.sparse), form.matrices);
  if not IsEmpty(form.sparse![2]) then
    x := x + form.sparse;
  fi;
  return QGUnits.WithForm(x, form);
end;

# The element with that form: expanded in a small group, and else held.
QGUnits.ElementOfForm := function(form)
  if IsEmpty(form.matrices) or not QGUnits.ExpandsAtOnce(form.matrices[1].factor) then
    return QGUnits.HeldElement(form);
  fi;
  return QGUnits.ExpandedForm(form);
end;

# The element of the ring with these matrices in some factors, and zero in the others.
QGUnits.ElementOfMatrices := function(ring, matrices)
  matrices := ShallowCopy(matrices);
  SortBy(matrices, M -> M.factor.number);
  return QGUnits.ElementOfForm(QGUnits.Form(Zero(QGUnits.Adopt(ring)), matrices));
end;

QGUnits.CentralElement := summand -> QGUnits.ElementOfMatrices(QGUnits.Ring(summand),
    [QGUnits.ScalarMatrix(QGUnits.FactorOf(summand), One(QGUnits.FactorOf(summand).field))]);

# For each factor of either form, the pair of their matrices there.
QGUnits.PairedMatrices := function(left, right)
  local pairs, side, M, zero;
  pairs := [];
  for side in [1, 2] do
    for M in [left, right][side].matrices do
      if not IsBound(pairs[M.factor.number]) then
        zero := QGUnits.ScalarMatrix(M.factor, Zero(M.scalar));
        pairs[M.factor.number] := [zero, zero];
      fi;
      pairs[M.factor.number][side] := M;
    od;
  od;
  return List(Compacted(pairs), pair -> QGUnits.InOneBasis(pair[1], pair[2]));
end;

# The matrix in a factor of the whole element that has the form.
QGUnits.MatrixOfForm := function(factor, form)
  local sparse, own;
  sparse := QGUnits.MatrixOfExpanded(factor, form.sparse);
  own := First(form.matrices, M -> M.factor.number = factor.number);
  if own = fail then
    return sparse;
  fi;
  return QGUnits.SumOfMatrices(sparse, QGUnits.MatrixInBasis(factor, own));
end;

QGUnits.SumOfForms := {left, right} -> QGUnits.Form(left.sparse + right.sparse,
    List(QGUnits.PairedMatrices(left, right), pair -> QGUnits.SumOfMatrices(pair[1], pair[2])));

QGUnits.ScaledForm := {form, scalar} ->
    QGUnits.Form(form.sparse * scalar, List(form.matrices, M -> QGUnits.ScaledMatrix(M, scalar)));

# (s + X) (t + Y) = s t + X (t + Y) + s Y.
QGUnits.ProductOfForms := {left, right} -> QGUnits.Form(left.sparse * right.sparse,
List(QGUnits.PairedMatrices(left, right), function(pair)
  local factor, product;
  factor := pair[1].factor;
  product := pair[1];
  if not QGUnits.IsZeroMatrix(pair[1]) then
    product := QGUnits.ProductOfMatrices(pair[1], QGUnits.MatrixOfForm(factor, right));
  fi;
  if QGUnits.IsZeroMatrix(pair[2]) then
    return product;
  fi;
  return QGUnits.SumOfMatrices(product,
      QGUnits.ProductOfMatrices(QGUnits.MatrixOfExpanded(factor, left.sparse), pair[2]));
end));

QGUnits.PowerOfForm := function(form, exponent)
  local half;
  if exponent = 1 then
    return form;
  elif IsOddInt(exponent) then
    return QGUnits.ProductOfForms(QGUnits.PowerOfForm(form, exponent - 1), form);
  fi;
  half := QGUnits.PowerOfForm(form, exponent / 2);
  return QGUnits.ProductOfForms(half, half);
end;

QGUnits.DimensionOfFactors := form -> Sum(form.matrices, M -> M.factor.dimension);

# The form of the inverse, fail for a non-unit, or false if the form does not tell. Outside the
# factors of the form, the inverse is that of the sparse part.
QGUnits.InverseOfForm := function(form)
  local factors, matrices, sparse;
  factors := List(form.matrices, M -> M.factor);
  sparse := Zero(form.sparse);
  if QGUnits.DimensionOfFactors(form) < factors[1].group.size then
    if IsZero(form.sparse) then
      return fail;
    fi;
    sparse := QGUnits.InverseOfExpanded(form.sparse);
  fi;
  matrices := List(factors, factor -> QGUnits.InverseOfMatrix(QGUnits.MatrixOfForm(factor, form)));
  if fail in matrices then
    return fail;
  elif IsBool(sparse) then
    return false;
  fi;
  return QGUnits.Form(sparse, List(matrices,
      M -> QGUnits.SumOfMatrices(M, QGUnits.MatrixOfExpanded(M.factor, -sparse))));
end;

QGUnits.CoefficientOfForm := {form, g} -> Sum(form.matrices, M -> QGUnits.CoefficientOfMatrix(M, g),
    QGUnits.CoefficientInTerms(form.sparse![2], g, form.sparse![1]));

# An element s with k terms generates a right ideal of dimension at least |G| / k, since so many
# of its translates each have a new term. So a short s cannot cancel the matrices.
QGUnits.IsZeroForm := function(form)
  local group, factors, summands;
  if IsEmpty(form.matrices) then
    return IsZero(form.sparse);
  fi;
  group := form.matrices[1].factor.group;
  factors := List(form.matrices, M -> M.factor);
  if QGUnits.TermCount(form.sparse) * QGUnits.DimensionOfFactors(form) < group.size
      or ForAny(QGUnits.Support(form.sparse![2]),
                g -> not IsZero(QGUnits.CoefficientOfForm(form, g))) then
    return false;
  elif QGUnits.IsModular(group, factors[1].field) and QGUnits.IsListable(group) then
    return IsEmpty(QGUnits.ExpandedForm(form)![2]);
  elif Characteristic(factors[1].field) > 0 then
    summands := QGUnits.AllSummands(QGUnits.GroupAlgebraOver(QGUnits.RingOf(form.sparse), "<x>"));
    factors := List(summands, QGUnits.FactorOf);
  fi;
  # In characteristic 0 the element is now orthogonal to s; if it is zero in the factors of the
  # form too, it is orthogonal to itself.
  return ForAll(factors, factor -> QGUnits.IsZeroMatrix(QGUnits.MatrixOfForm(factor, form)));
end;

# Whether the element with that form lies in the factor.
QGUnits.LiesInFactor := function(factor, form)
  local difference;
  if IsZero(form.sparse) then
    return ForAll(form.matrices, M -> M.factor.number = factor.number);
  fi;
  difference := QGUnits.SumOfForms(form, QGUnits.Form(Zero(form.sparse),
      [QGUnits.ScaledMatrix(QGUnits.MatrixOfForm(factor, form), -1)]));
  return IsZero(QGUnits.ElementOfForm(difference));
end;

QGUnits.LiesInComponent := {summand, x} ->
    QGUnits.LiesInFactor(QGUnits.FactorOf(summand), QGUnits.FormOf(x));
