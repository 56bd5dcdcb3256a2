# Using the package changes no object that is not its own.
gap> Check.Start("others.tst");

# A tuple of matrices keeps the library's methods, though Wedderburn images share its family.
gap> tuple := DirectProductElement([[[1]], [[2]], [[1, 1], [0, 1]]]);;
gap> methods := {} -> [ApplicableMethod(InverseOp, [tuple]), ApplicableMethod(ViewObj, [tuple]),
>     ApplicableMethod(ViewString, [tuple]), ApplicableMethod(\^, [tuple, -1]), ApplicableMethod(\*, [tuple, tuple])];;
gap> isOurs := method -> PositionSublist(FilenameFunc(method), "gap/maps/") <> fail;;
gap> map := WedderburnIsomorphism(SymmetricGroup(3));; y := (1, 2, 3) ^ map;;
gap> [ForAny(methods(), isOurs), IsHandledByNiceBasis(VectorSpace(Rationals, [tuple])), isOurs(ApplicableMethod(InverseOp, [y]))];
[ false, false, true ]

# Whatever is computed from an image has our inverse.
gap> z := y - One(y);;
gap> List([z, -z, 2 * z, z * 2, z / 2, z + z, z * y, y * z, z ^ 2, z ^ y, z / y, Zero(y), 0 * y, y - y, y ^ 0 - One(y),
>     ([z] * y)[1], Sum([z, z]), Product([z, y]), ZeroMutable(y), AdditiveInverse(z), y - 1], Inverse) = ListWithIdenticalEntries(21, fail);
true

#
gap> STOP_TEST("others.tst", 0);
