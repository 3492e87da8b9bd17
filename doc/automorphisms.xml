<Chapter Label="method"><Heading>The search, and how far it reaches</Heading>

One search gives automorphism groups, isomorphisms, canonical forms and complete filters of
<M>p</M>-groups. It is exact: its random steps only decide how soon an answer comes.

<Section Label="families"><Heading>Reach</Heading>
Here <M>d</M> is the number of generators. At class 2 the commutators are <M>e</M> alternating
forms, and the <E>genus</E> is their number over their centroid. Chapter
<Ref Chap="figures"/> has the times.
<Table Align="l|l|l">
<Row><Item><E>Family</E></Item><Item><E>Settled by</E></Item><Item><E>Tried up to</E></Item></Row>
<HorLine/>
<Row><Item>library groups</Item><Item>a few choices</Item><Item><M>7^7</M>, <M>13^6</M>, <M>1009^5</M></Item></Row>
<Row><Item>extraspecial</Item><Item>algebra alone</Item><Item><M>3^{41}</M>, <M>65521^{21}</M></Item></Row>
<Row><Item>Heisenberg, <M>p</M> odd</Item><Item>algebra alone</Item><Item>GF(<M>3^{16}</M>), GF(<M>251^2</M>)</Item></Row>
<Row><Item>genus 2, exponent <M>p</M></Item><Item>Kronecker blocks</Item><Item><M>5^{256}</M>, <M>65521^{12}</M></Item></Row>
<Row><Item>genus 2, <M>p = 2</M></Item><Item>eigenspaces</Item><Item><M>2^{42}</M></Item></Row>
<Row><Item><M>e = 3</M>, <M>d = 4, 6</M></Item><Item>the Pfaffian curve</Item><Item><M>p = 1009</M>; 65521 with a flex</Item></Row>
<Row><Item>generic class 2</Item><Item>points of low rank</Item><Item>about <M>10^5</M> points on one side</Item></Row>
<Row><Item>unitriangular</Item><Item>scalars, eigenvalues</Item><Item>UT(15,3), UT(4,256), UT(5,243)</Item></Row>
<Row><Item>relatively free</Item><Item>lifting alone</Item><Item>B(4,4), of order <M>2^{422}</M></Item></Row>
<Row><Item>direct powers</Item><Item>a choice a factor</Item><Item><M>D_8^{12}</M></Item></Row>
</Table>
The search is exponential at worst. It is slow where <M>G/\Phi(G)</M> keeps a large layer and
every other layer that could fix it has millions of points, as for generic forms with
<M>(p,d,e)</M> = (7,10,9). It is slow too where very many points look alike and are not, as
for (101,7,3) and (101,6,4). It then shows its progress if <Ref InfoClass="InfoGroupFilters"/>
is at level 1, and can be interrupted. At the memory limit, or if it would have to list more
than <M>2^{28}</M> points, it ends with an error that names the layer.
<P/>
A canonical form, and so a complete filter, has the same reach, with one exception. Where
the search meets many inequivalent leaves, the group needs only one test of each, but the
canonical form needs their normal forms and cannot skip the branches that look better. That
costs up to ten times as much on generic forms with <M>e = 3</M> at large primes, and on
unitriangular groups over large fields.
</Section>

<Section><Heading>Method</Heading>
The search works as nauty does on graphs, with flags of subspaces in place of partitions.
<List>
<Mark>Refinement</Mark><Item>Commutators and powers are trilinear forms on the
exponent-<M>p</M> central layers and their duals, and so are their <E>tails</E> in the
third layer. Flags are cut by products and centralisers of terms, by the spans of points
with equal ranks, and by the paper's rings. At a large prime the points of low rank are the
roots of the Pfaffian, and only they are listed.</Item>
<Mark>Choices</Mark><Item>When nothing more is cut, each point of the smallest invariant set
is chosen in turn. Points in one orbit of the automorphisms found so far are tried
once.</Item>
<Mark>Leaves</Mark><Item>The flag cuts <M>G/\Phi(G)</M> into <E>blocks</E>. A node is a
leaf if on each block the commutators are no form, one form over some field, or a pencil
with three chosen points, and the whole group of those forms lifts to <M>G</M>. That group
is the unitary group of the adjoint algebra. Its order and generators are read off the
Kronecker blocks, as a <M>p</M>-group extended by general linear and symplectic groups
(Brooksbank, Maglione and Wilson, <E>A fast isomorphism test for groups whose Lie algebra
has genus 2</E>). For <M>p = 2</M> it may be an orthogonal group.</Item>
<Mark>Lifting</Mark><Item>What is left at a leaf is solvable: scalars on the blocks, over a
<M>p</M>-group. It is lifted class by class, as by Eick, Leedham-Green and O'Brien, but with
no covering group and no orbits. A map that is a homomorphism modulo one layer leaves an
error there on each relation. Errors add, up to terms of higher weight, and scalars multiply
them by characters. So elimination finds the maps that lift, compares two leaves, and brings
the relations to a normal form.</Item>
</List>
The order of Aut(<M>G</M>) is that of one leaf's group, times the orbit lengths on the way to
it. The canonical form is the least normal form of a leaf. For an isomorphism, one path is
taken in the tree of one group and looked for in that of the other. All arithmetic is then in
the group with the sparser presentation.
</Section>

<Section Label="sparse"><Heading>Dense presentations</Heading>
On random generators, the cost of a product grows exponentially with the class. So a
presentation on <M>n</M> generators is replaced before the search if it refines the
exponent-<M>p</M> central series, has at least 10 generators and <M>p</M>-class 4, and has
<M>n^2/2</M> syllables or more in its conjugate relations.
<P/>
The new presentation starts as the graded Lie algebra on a basis of commutators and powers,
and gets the tails of its relations one degree at a time. In each degree, the given relations
are evaluated in the part that is known. Their errors give a linear system for the new tails,
in which the lifts of the minimal generators are free; they are chosen to cancel as many tails
as possible. Nothing is ever multiplied in the given presentation. From a random copy of a
unitriangular group at an odd prime this recovers a presentation about as short as the usual
one.
</Section>
</Chapter>
