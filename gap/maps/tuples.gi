# The images under a whole Wedderburn map: tuples of matrices. They share their family with
# anyone's tuples of such matrices, so each is marked, and arithmetic hands the mark on.

QGUnits.IsTuple := NewFilter("QGUnits.IsTuple");

QGUnits.Tuple := function(matrices)
  local tuple;
  tuple := DirectProductElement(List(matrices, IdFunc));
  SetFilterObj(tuple, QGUnits.IsTuple);
  return tuple;
end;

# A tuple with the mark, and without it. Other objects stay as they are.
QGUnits.AsTuple := function(x)
  if IsDirectProductElement(x) then
    return QGUnits.Tuple(x);
  fi;
  return x;
end;

QGUnits.Unmarked := function(x)
  if QGUnits.IsTuple(x) then
    return DirectProductElement(List(x, IdFunc));
  fi;
  return x;
end;

Perform([ZeroOp, OneOp, AdditiveInverseOp], function(operation)
  InstallOtherMethod(operation, "for a tuple of qgunits", [QGUnits.IsTuple], SUM_FLAGS,
  x -> QGUnits.Tuple(operation(QGUnits.Unmarked(x))));
end);

Perform([SUM, PROD], function(operation)
  local method;
  method := function(x, y)
    if IsListDefault(x) or IsListDefault(y) then
      TryNextMethod();
    fi;
    return QGUnits.AsTuple(operation(QGUnits.Unmarked(x), QGUnits.Unmarked(y)));
  end;
  InstallOtherMethod(operation, "for a tuple of qgunits", [QGUnits.IsTuple, IsObject], SUM_FLAGS,
  method);
  InstallOtherMethod(operation, "for a tuple of qgunits", [IsObject, QGUnits.IsTuple], SUM_FLAGS,
  method);
end);

# The library's method puts fail into the tuple.
InstallOtherMethod(InverseOp, "for a tuple of qgunits", [QGUnits.IsTuple], SUM_FLAGS,
function(x)
  local inverses;
  inverses := List(x, InverseMutable);
  if fail in inverses then
    return fail;
  fi;
  return QGUnits.Tuple(inverses);
end);

InstallOtherMethod(\^, "for a tuple of qgunits", [QGUnits.IsTuple, IsInt], SUM_FLAGS,
function(x, exponent)
  if exponent < 0 then
    x := Inverse(x);
  fi;
  if x = fail then
    return fail;
  fi;
  return QGUnits.Tuple(List(x, M -> M ^ AbsInt(exponent)));
end);

QGUnits.ViewOfTuple := function(x)
  local view;
  view := String;
  if Sum(x, M -> Length(M) ^ 2) > QGUnits.limits.viewedEntries then
    view := M -> Concatenation("<", String(Length(M)), "x", String(Length(M)), " matrix>");
  fi;
  return Concatenation("DirectProductElement( [ ", JoinStringsWithSeparator(List(x, view), ", "),
                       " ] )");
end;

InstallOtherMethod(ViewString, "for a tuple of qgunits", [QGUnits.IsTuple], SUM_FLAGS,
QGUnits.ViewOfTuple);

InstallOtherMethod(ViewObj, "for a tuple of qgunits", [QGUnits.IsTuple], SUM_FLAGS,
function(x)
  if Sum(x, M -> Length(M) ^ 2) > QGUnits.limits.viewedEntries then
    Print(QGUnits.ViewOfTuple(x));
  else
    PrintObj(x);
  fi;
end);
