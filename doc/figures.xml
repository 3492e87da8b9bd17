<Chapter Label="figures"><Heading>Figures</Heading>

All figures are from a virtual machine with two cores of an AMD EPYC, with &GAP; 4.12.1 on
Debian 12. Times are wall times in ms. They vary by a third or more between runs there, and
the comparisons with the baseline and AutPGrp ran two at a time. <C>make bench</C> takes
about an hour and checks the results that it times; <C>make bench BENCH=name</C> runs the
part named in brackets below. The <F>Makefile</F> lists further parts. The groups are those
of <F>tst/workloads.g</F> and <F>tst/families.g</F>: Sylow is <C>SylowOfSymmetric</C>, UT is
<C>Unitriangular</C>, and <C>ClassTwo</C> with three arguments has percent 100 and seed 1.
The orders <M>p^7</M> need SmallGrp 1.7.

<Section><Heading>Refining</Heading>
[<C>suite</C>] The baseline is <F>tst/baseline.g</F>, the paper's method in plain &GAP;, run
once. Our times are medians of five, on new group objects, from the call to
<C>TermOrders</C>. The floor is the time to read the presentation out of &GAP;, and
<Q>groups</Q> the further time to build all <C>FilterTerms</C>. The last two columns are for
the default sources, which cost 1.76 times <C>"rings"</C> in the geometric mean. The
process peaked at 144 MiB, nearly all of it &GAP;'s own.
<Listing>
                       terms  baseline  rings  ratio  floor  groups  terms   all
Sylow(100,2)              72     94588   7.34  12885  0.190    6.48     97  14.2
Sylow(81,3)               40      3849   1.33   2896  0.048    2.86     40  1.69
UT(15,3)                  56     52013   4.77  10895  0.204    5.90     56  13.4
UT(12,2)                  36      6462   2.22   2908  0.102    2.98     66  5.83
UT(10,101)                25      1689   1.96    860  0.063    1.78     25  5.24
Section(16,3,15,9)        73     60078   4.45  13501  0.219    6.26     73  4.54
Section(16,3,14,8)        82    120972   5.06  23922  0.346    4.77     82  7.41
ClassTwo(3,30,15)          2     10455   5.04   2073  0.135   0.534      2  9.24
ClassTwo(5,24,12,1,1)     29      1286   3.62    355  0.042    1.79     32  4.49
geometric mean                                  3964
</Listing>
[<C>small</C>] On 2,000 random groups of order 512, the baseline takes 34.4 ms each,
<C>"rings"</C> 0.274 (125 times faster) and the default 0.495 (70 times).
<P/>
[<C>primes</C>] On UT(10,<M>p</M>) for <M>p</M> = 3, 101 and 65521, <C>"rings"</C> takes
2.98, 2.54 and 2.75 ms, and the default 7.51, 6.68 and 6.28.
<P/>
[<C>input</C>] The default call on a new group of which &GAP; knows only the generators, and
then the slowest of <K>in</K>, <C>IsSubgroup</C>, <C>=</C>, <C>Index</C> and <C>Random</C>
on its terms. The matrices are on a random basis.
<Listing>
                                   refine  operation
UT(12,2), matrices                   6.10      0.212
UT(6,256), matrices                   146       1.18
UT(40,3), matrices                    744       12.7
Congruence(3,3,6), over Z/729         221      0.108
Sylow(256,2), permutations           83.4       2.05
Grigorchuk(9), permutations           145       4.95
pc relators of Free(2,3,5)           8.91      0.117
6 relators, order 3^10               1.94      0.179
</Listing>
[<C>largeseries</C>] Once &GAP; has the radical and the Fitting subgroup,
<Ref Func="CharacteristicSeriesByFilter"/> takes 70 ms of CPU on Sym(4) wr Sym(4), 135 on
AGL(5,3) and 866 on the Borel subgroup of GL(8,3).
</Section>

<Section Label="reach"><Heading>The library: how much is found, and how fast</Heading>
[<C>ceiling</C>] No characteristic series is longer than the <E>ceiling</E>: the sum of the
composition lengths of the exponent-<M>p</M> central layers as modules for the automorphism
group. Here it comes from the source <C>"complete"</C>, which the tests compare with AutPGrp
and the MeatAxe. The first two columns give the share of 1,000 seeded groups that reach it.
[<C>library</C>] The others give the mean and the worst time on 2,000. Where an order has
fewer groups, all are taken.
<Listing>
       at the ceiling      default         Aut          code
order  "rings"  default  mean  worst   mean  worst   mean  worst
2^7      39.9%     100%
2^8      25.8%     100%
2^9      31.0%     100%  0.46    9.0   0.62   10.0   0.34    3.5
3^6      49.4%     100%
3^7      47.9%     100%
5^6      47.8%     100%  0.58    9.2   0.73    4.1   0.64    9.2
5^7      37.3%     100%  0.91   18.1   0.71    9.1   0.78   12.8
7^6      45.8%     100%  0.87    6.7   1.19    8.9   0.91    7.3
7^7      25.3%     100%  1.64   40.1   1.13   15.0   1.47   29.3
11^6     35.4%     100%  1.65   15.9   1.52   22.2   1.75   15.6
13^6     32.6%     100%  2.88   54.9   1.67   18.9   2.47   26.3
101^5                    0.90    1.9   1.22    2.4   0.88    2.2
1009^5                   2.74   10.2   3.29   14.3   2.92   13.1
</Listing>
[<C>canonical</C>] <Ref Func="IsomorphismClassesByFilter"/> takes 856 ms on 5,000 groups of
order 512.
<P/>
[<C>identify</C>] On random presentations of order 512, <Ref Func="IdGroupByFilter"/> takes a
mean of 9.7 ms, and at worst 73. Building the index takes 1.9 s for <M>5^6</M>, 2.7 s for
<M>7^6</M> and 4.1 s for <M>11^6</M>; a group then takes 5 to 7 ms.
<P/>
[<C>make bench-anupq</C>] On 20 library groups a canonical form took 1.2 to 20 ms. ANUPQ took
190 to 6,300 ms on 15 of them, over 30 s on four, and ended in an error on one.
<P/>
[<C>fingerprints</C>] The 2,328 groups of order 128 have 2,327 fingerprints, the 56,092 of
order 256 have 56,052, and the 504 of order 729 have 500.
<P/>
The first two commands of Chapter <Ref Chap="census"/> count the groups with a longer
characteristic series than their exponent-<M>p</M> central one: at least 56,079 of order 256,
at least 492 of order 729, and all of the 100,000 of order 512. The paper quotes four fifths,
from Wilson, for the groups of order at most 1000.
</Section>

<Section><Heading>Automorphisms, isomorphisms and codes</Heading>
[<C>automorphisms</C>] AutPGrp 1.11 runs once, with its limit on collectors lifted. Our time
is the median of three.
<Listing>
                      AutPGrp  ours  ratio         order
ELGO(2)                  1428  2.63    543      2^51*3^3
UT(7,5)                  3454  2.24   1540     2^13*5^26
ClassTwo(3,8,4,15,1)     5858  1.92   3043      2^3*3^41
Section(16,3,7,1)        6578  10.2    644        2*3^69
Sylow(30,2)             10241  10.0   1020          2^62
Section(9,7,6,2)        32275  12.7   2550  2^3*3^3*7^40
Section(16,3,8,2)       25316  22.5   1127        2*3^86
Sylow(50,2)             34026  21.6   1575          2^80
geometric mean                        1288
</Listing>
[<C>families</C>, <C>beyond</C>] Larger groups, one run each, with the time for an isomorphism
to a random copy. <Q>Random</Q> has <M>e</M> random forms on <M>d</M> generators, as
(<M>p,d,e</M>).
<Listing>
                         Aut   copy                       Aut   copy
Extraspecial 2^41       30.6          Random(1009,20,2)  25.4   38.0
Extraspecial 65521^21   4.06          Random(101,6,3)     203    386
Heisenberg(3^10)        5.82          Random(1009,4,3)   45.4   48.7
Flat 5^31                118   16.4   Random(5,7,7)      23.5   45.4
Flat 5^123              1610   8434   Random(7,6,6)       254   79.0
Elliptic(1009)          21.9   42.7   Random(3,10,10)    91.2    111
Elliptic(65521)         1280   2491   Random(3,30,10)     530    800
ELGO(7)                 5.57   3.40   UT(4,256)          1564
UT(10,3)                12.5   44.9   UT(5,243)           523
UT(15,3)                56.2    673   D8^12               196
Sylow(100,2)            77.1   2764   Grigorchuk(8)      4464
B(4,4)                  1746
</Listing>
[<C>canonical</C>] On eleven groups of such families, a code takes 0.08 to 1.3 times as long
as Aut, and a complete filter at most 1.8 times as long as a code.
<P/>
[<C>layered</C>] Sparse presentations beside dense ones, whose layers have random bases. For
an isomorphism, both groups are of that kind.
<Listing>
                        Aut           code       isomorphism
                   sparse  dense  sparse  dense  sparse  dense
UT(7,5)              2.90   34.7    1.77   37.1    3.15   25.6
UT(10,3)             11.4    423    9.00    402    13.1    418
Section(16,3,8,2)    20.9    354    8.61    303    10.6    257
Sylow(30,2)          8.77   32.6    19.9   84.2    5.14   37.8
Sylow(64,2)          43.6    383    67.6    682    34.5    686
</Listing>
[<C>threads</C>] On refining Sylow(128,2), on its automorphisms, and on an isomorphism of
UT(13,3), a second thread changed the speed by factors of 0.94, 0.93 and 1.03.
</Section>

<Section><Heading>Growth</Heading>
[<C>growth</C>] These are the exponents of least-squares fits against the log order, on
Sylow(32,2) to Sylow(192,2) and UT(8,3) to UT(22,3). Memory is the most that the kernel held,
31 MiB for the last.
<Listing>
       default   Aut  code  memory
Sylow     1.69  2.49  2.99    2.02
UT        0.98  1.87  2.09    2.51
</Listing>
<F>etc/plot-growth.py</F> draws the rows as <F>doc/growth.png</F>. On the smallest groups the
default call includes the search, hence the step in its curve.
<Alt Only="HTML"><![CDATA[<br/><img src="growth.png" alt="Time against log order, beside AutPGrp"/><br/>]]></Alt>
</Section>

<Section Label="example4"><Heading>The paper's Example 4</Heading>
<C>make example4</C> draws 2,000 seeded sections of the Sylow 3-subgroups of the classical
groups of rank 15, 500 each of types A, B, C and D, and refines them on one thread. It takes
five minutes and needs matplotlib. The plots are <F>doc/example4-growth.png</F> and
<F>doc/example4-time.png</F>.
<Alt Only="HTML"><![CDATA[<br/><img src="example4-growth.png" alt="Terms over p-class against log order"/><br/><img src="example4-time.png" alt="Time against log order"/><br/>]]></Alt>
<P/>
For order <M>3^x</M>, the regression line of the number of terms over the <M>p</M>-class is
<M>2.22 + 0.0834 x</M> with <C>"rings"</C>. That gives 10.6 at order <M>3^{100}</M>, where the
paper sees about 10, though the line runs high there. A group takes milliseconds, where the
paper needs minutes.
</Section>
</Chapter>
