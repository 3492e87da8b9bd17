<Chapter Label="figures"><Heading>Figures</Heading>

All figures are from a virtual machine with two cores of an AMD EPYC, with &GAP; 4.12.1 on
Debian 12. Times are wall times in ms. They vary by up to a factor of two between runs
there, and some parts ran two at a time. <C>make bench</C> checks the results that it times,
and spends most of its time in the baseline and the peers; <C>make bench BENCH=name</C> runs
the part named in brackets below. The <F>Makefile</F> lists further parts. The groups are
those of <F>tst/workloads.g</F> and <F>tst/families.g</F>: Sylow is <C>SylowOfSymmetric</C>,
UT is <C>Unitriangular</C>, and <C>ClassTwo</C> with three arguments has percent 100 and
seed 1. The orders <M>p^7</M> need SmallGrp 1.7.

<Section><Heading>Refining</Heading>
[<C>suite</C>] The baseline is <F>tst/baseline.g</F>, the paper's method in plain &GAP;, run
once. Our times are medians of five, on new group objects, from the call to
<C>TermOrders</C>. The floor is the time to read the presentation out of &GAP;, and
<Q>groups</Q> the further time to build all <C>FilterTerms</C>. The last two columns are for
the default sources. In the geometric mean, <C>"rings"</C> takes 25 times the floor, and the
default 1.8 times <C>"rings"</C>. The process peaked at 144 MiB, nearly all of it &GAP;'s own.
<Listing>
                       terms  baseline  rings  ratio  floor  groups  terms   all
Sylow(100,2)              72     50832   2.98  17029  0.148    4.36     97  7.68
Sylow(81,3)               40      2437   1.17   2081  0.028    1.63     40  1.11
UT(15,3)                  56     37032   1.69  21874  0.112    3.27     56  3.85
UT(12,2)                  36      3704  0.804   4607  0.052    1.66     66  2.24
UT(10,101)                25       948  0.647   1465  0.030    1.02     25  2.10
Section(16,3,15,9)        73     37668   2.27  16594  0.149    5.23     73  2.25
Section(16,3,14,8)        82     89345   2.78  32150  0.136    4.33     82  4.77
ClassTwo(3,30,15)          2      6040   2.68   2252  0.088   0.315      2  4.78
ClassTwo(5,24,12,1,1)     29       768   1.42    542  0.015    1.20     32  1.84
geometric mean                                  5319
</Listing>
[<C>small</C>] On 2,000 random groups of order 512, the baseline takes 24.4 ms each,
<C>"rings"</C> 0.220 (111 times faster) and the default 0.287 (85 times).
<P/>
[<C>primes</C>] On UT(10,<M>p</M>) for <M>p</M> = 3, 101 and 65521, <C>"rings"</C> takes
0.60, 0.66 and 0.75 ms, and the default 2.64, 2.35 and 1.98.
<P/>
[<C>relations</C>] On groups of class 2 with few relations, the default often goes from two
terms to a composition series, and pays for that.
<Listing>
                         terms  rings  terms   all
ClassTwo(2,14,88,20,1)       2  0.851    102  12.9
ClassTwo(5,12,62,20,1)       2   10.4     74   272
ClassTwo(3,20,185,5,1)       3   12.6      3  21.6
ClassTwo(3,40,775,5,1)       2    112    815  2412
</Listing>
[<C>input</C>] The default call on a new group of which &GAP; knows only the generators, and
then the slowest of <K>in</K>, <C>IsSubgroup</C>, <C>=</C>, <C>Index</C> and <C>Random</C>
on its terms. The matrices are on a random basis.
<Listing>
                                   refine  operation
UT(12,2), matrices                   4.70      0.250
UT(6,256), matrices                  83.8      0.847
UT(40,3), matrices                    363       9.93
Congruence(3,3,6), over Z/729         121      0.091
Sylow(256,2), permutations           70.3       2.44
Grigorchuk(9), permutations           125       4.15
pc relators of Free(2,3,5)           8.33      0.116
6 relators, order 3^10               3.44      0.251
</Listing>
[<C>series</C>, <C>largeseries</C>] <Ref Func="CharacteristicSeriesByFilter"/> gave a longest
series for all of 405 sampled groups of order up to 1000 that are not nilpotent. On 300 of
them from all orders, it was 90 times faster than &GAP;'s <C>CharacteristicSubgroups</C>. Once
&GAP; has the radical and the Fitting subgroup, it takes 73 ms of CPU on Sym(4) wr Sym(4), 134
on AGL(5,3) and 759 on the Borel subgroup of GL(8,3).
<P/>
[<C>lattice</C>] <Ref Func="CharacteristicSubgroupsByFilter"/> takes 37 ms on ten groups of
order 256, where &GAP; takes 94 s. It takes 28 ms in the mean on order 512, and 155 for the 924
subgroups of UT(12,3).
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
2^9      31.0%     100%  0.61    9.4   1.10   11.4   0.45   12.0
3^6      49.4%     100%
3^7      47.9%     100%
5^6      47.8%     100%  0.67    6.5   0.81   10.5   0.60    8.4
5^7      37.3%     100%  0.85   15.3   0.85    8.9   0.84   13.0
7^6      45.8%     100%  0.80    7.4   0.95    8.6   0.81    5.7
7^7      25.3%     100%  1.24   23.2   1.23   15.5   1.44   26.2
11^6     35.4%     100%  1.41   14.0   1.11   18.3   1.29   14.7
13^6     32.6%     100%  2.38   26.8   1.54   29.0   2.19   26.7
101^5                    0.89   12.0   1.12    5.0   0.79    1.7
1009^5                   2.50   10.8   2.70   15.3   2.40   20.2
</Listing>
[<C>canonical</C>] <Ref Func="IsomorphismClassesByFilter"/> takes 956 ms on 5,000 groups of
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
ELGO(2)                  1058  1.23    863      2^51*3^3
UT(7,5)                  3293  2.10   1567     2^13*5^26
ClassTwo(3,8,4,15,1)     5167  1.44   3593      2^3*3^41
Section(16,3,7,1)        3682  4.37    843        2*3^69
Sylow(30,2)              8220  6.36   1293          2^62
Section(9,7,6,2)        23572  4.81   4901  2^3*3^3*7^40
Section(16,3,8,2)       20871  15.1   1382        2*3^86
Sylow(50,2)             31647  16.0   1973          2^80
geometric mean                        1703
</Listing>
[<C>families</C>, <C>beyond</C>] Larger groups, one run each, with the time for an isomorphism
to a random copy. <Q>Random</Q> has <M>e</M> random forms on <M>d</M> generators, as
(<M>p,d,e</M>).
<Listing>
                         Aut   copy                       Aut   copy
Extraspecial 2^41       27.7          Random(1009,20,2)  17.8   34.4
Extraspecial 65521^21   5.44          Random(5,254,2)    5427   3050
Heisenberg(3^10)        7.13          Random(101,6,3)    95.7    235
Flat 5^31                194   18.3   Random(1009,4,3)   17.5   23.2
Flat 5^123              1857    648   Random(5,7,7)      18.9   36.5
Elliptic(1009)          28.0   49.2   Random(7,6,6)       162   51.7
Elliptic(65521)         1607   3015   Random(3,10,10)    56.5   67.0
ELGO(7)                 3.44   2.38   Random(3,30,10)     295    466
UT(10,3)                8.33   33.3   UT(4,256)           828
UT(15,3)                40.7    424   UT(5,243)           216
Sylow(100,2)             111    818   D8^12              95.8
B(4,4)                  1001          Grigorchuk(8)      1989
</Listing>
[<C>canonical</C>] On eleven groups of such families, a code takes 0.07 to 1.9 times as long
as Aut, and a complete filter at most 1.6 times as long as a code.
<P/>
[<C>layered</C>] Sparse presentations beside dense ones, whose layers have random bases. For
an isomorphism, both groups are of that kind.
<Listing>
                        Aut           code       isomorphism
                   sparse  dense  sparse  dense  sparse  dense
UT(7,5)              2.66   5.34    1.41   3.74    2.09   6.44
UT(10,3)             6.10   18.2    4.43   17.0    6.41   29.5
UT(13,3)             14.5   84.0    11.4   74.4    14.9    132
UT(15,3)             26.0    215    21.2    202    26.4    385
Section(16,3,8,2)    10.1   24.7    6.50   19.4    6.28   30.6
Sylow(30,2)          6.64   8.20    19.3   12.4    3.44   11.4
Sylow(64,2)          21.5   77.8    36.2   78.0    19.7    138
Sylow(100,2)         51.6    355     338    642    49.8    862
</Listing>
[<C>autelements</C>, <C>autgroup</C>, <C>autpc</C>] These are the worst CPU times in the
automorphism groups of Sylow(50,2), Sylow(100,2), ELGO(3), UT(10,3), R(2,5) and a group of
order <M>5^{10}</M>, three of them in a second representation too.
<Listing>
product, inverse, =, image, in, Order     2   subgroup on three elements   218
Random                                   12   CompositionSeries             29
IsInnerAutomorphism                      28   stabiliser of a subgroup     796
Inn, Frattini action, PCore              19   IsomorphismPcGroup            30
IsSolvableGroup                           5   A / Inn                      579
</Listing>
[<C>methods</C>] With the preference <C>Methods</C> on, the order of Out for ten groups of order
512 takes 9 ms in place of 581, and their classes of maximal subgroups 176 in place of 1,180.
Jobs on tiny groups, and those that &GAP; keeps, take the same time within the noise.
<P/>
[<C>threads</C>] A second thread speeds up refining Sylow(256,2) by a factor of 1.32, and an
isomorphism from a dense UT(13,3) by 1.18. It gains nothing on Aut of Sylow(128,2).
</Section>

<Section><Heading>Growth</Heading>
[<C>growth</C>] These are the exponents of least-squares fits against the log order, on
Sylow(32,2) to Sylow(192,2) and UT(8,3) to UT(22,3). Memory is the most that the kernel held,
30 MiB for the last.
<Listing>
       default   Aut  code  memory
Sylow     1.82  2.66  3.35    2.02
UT        0.97  1.99  2.09    2.49
</Listing>
<F>etc/plot-growth.py</F> draws the rows as <F>doc/growth.png</F>. On the smallest groups the
default call includes the search, hence the step in its curve.
<Alt Only="HTML"><![CDATA[<br/><img src="growth.png" alt="Time against log order, beside AutPGrp"/><br/>]]></Alt>
<P/>
[<C>routes</C>, <C>scale</C>] The same fits on four sizes each, with the time on the largest:
first for the default call on each kind of input, and then for <C>"rings"</C> on pc groups.
UT(46,3) takes 18 times its floor, and &GAP; needs 3.6 GiB to build it.
<Listing>
                              log orders  time  memory  largest
Sylow(n,2), permutations        63 - 511  2.35    2.06      426
UT(n,3), matrices               66 - 780  1.74    1.75      332
Congruence(3,3,k)               27 - 279  1.06    1.00     1291
UT(n,3), relators               28 - 276  2.19    2.09      712
Sylow(n,2)                      31 - 255  1.93    1.65     52.5
UT(n,3)                       120 - 1035  1.96    1.90      221
ClassTwo(3,2e,e)                54 - 150  2.79    2.76      110
</Listing>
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
