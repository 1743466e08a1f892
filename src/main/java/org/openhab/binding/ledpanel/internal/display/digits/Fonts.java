/*
 * Copyright (c) 2026 Contributors to the ledpanel project
 *
 * See the NOTICE file(s) distributed with this work for additional
 * information.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License 2.0 which is available at
 * http://www.eclipse.org/legal/epl-2.0
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.ledpanel.internal.display.digits;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Each entry is a character, an equals sign and its segments. The outline runs clockwise from a at the top, and g is
 * the middle bar. With 14 segments g and G are that bar's left and right halves, h j k are the upper diagonal, upright
 * and diagonal from the left, and l m n the lower ones. Cyrillic and Greek letters that look like Latin ones use those.
 */
@NonNullByDefault
final class Fonts {
    static final String SEVEN_SEGMENT = """
            0=abcdef 1=bc 2=abdeg 3=abcdg 4=bcfg 5=acdfg 6=acdefg 7=abc 8=abcdefg 9=abcdfg
            A=abcefg B=cdefg C=adef D=bcdeg E=adefg F=aefg G=acdef H=bcefg I=ef J=bcde K=acefg L=def M=aceg
            N=abcef O=abcdef P=abefg Q=abcfg R=eg S=acdfg T=defg U=bcdef V=bcdef W=bcdefg X=bcefg Y=bcdfg Z=abdeg
            a=abcdeg b=cdefg c=deg d=bcdeg e=abdefg f=aefg g=abcdfg h=cefg i=c j=cd k=acefg l=ef m=aceg
            n=ceg o=cdeg p=abefg q=abcfg r=eg s=acdfg t=defg u=cde v=cde w=acde x=bcefg y=bcdfg z=abdeg
            !=bd. "=bf #=adg $=acdf &=acdeg '=f (=adef )=abcd *=bfg +=efg -=g /=beg ;=acd <=afg ==dg
            >=abg ?=abeg @=abdef [=adef \\=cfg ]=abcd ^=abf _=d `=b {=adef |=ef }=abcd ~=a °=abfg
            Б=acdefg В=abcdefg Г=aef Ґ=aef Д=bcdeg Є=adefg З=abcdg И=bcdef Л=abce П=abcef У=bcdfg Ц=bdfg Ч=bcfg
            Ъ=cdefg Ь=cdefg Э=abcdg Я=abcfg в=cdefg г=eg и=cde п=ceg
            Γ=aef Δ=bcdeg Θ=abcdefg Λ=abce Ξ=adg Π=abcef Σ=adefg β=abcdefg γ=bcfg η=ceg π=ceg σ=cdeg
            """;

    static final String FOURTEEN_SEGMENT = """
            0=abcdefkl 1=bck 2=abdegG 3=abcdG 4=bcfgG 5=acdfgG 6=acdefgG 7=abc 8=abcdefgG 9=abcdfgG
            A=abcefgG B=abcdGjm C=adef D=abcdjm E=adefg F=aefg G=acdefG H=bcefgG I=adjm J=bcde K=efgkn L=def
            M=bcefhk N=bcefhn O=abcdef P=abefgG Q=abcdefn R=abefgGn S=acdfgG T=ajm U=bcdef V=efkl W=bcefln X=hkln
            Y=hkm Z=adkl
            a=degm b=cdefgG c=degG d=bcdegG e=degl f=gGkm g=abcdfgG h=cefgG i=m j=bcd k=jkmn l=jm m=cegGm
            n=cegG o=cdegG p=abefgG q=abcfgG r=egG s=dGn t=defg u=cde v=el w=celn x=hkln y=bcdGj z=dgl
            !=dj. "=fj #=bcdgGjm $=acdfgGjm %=cfkl &=adeghkn '=j (=kn )=hl *=gGhjklmn +=gGjm -=gG /=kl ;=jl
            <=kn ==dgG >=hl ?=abGm @=abdefGj [=adef \\=hn ]=abcd ^=ln _=d `=h {=adgjm |=jm }=adGjm ~=bfhG °=abfgG
            Б=acdefgG Г=aef Ґ=aef Д=bcdkl Є=adefg Ж=hjklmn З=acdGk И=bcefkl Л=bckl П=abcef У=bcdfgG Ф=abfgGjm
            Ц=bcdefn Ч=bcfgG Ш=bcdefjm Щ=bcdefjmn Ъ=cdefgG Ы=bcdefgm Ь=cdefgG Э=abcdG Ю=bcefgjm Я=abcfgGl
            Γ=aef Δ=bcdkl Θ=abcdefgG Λ=bckl Ξ=adgG Π=abcef Σ=adhl Φ=abfgGjm Ψ=bfgGjm η=cegG π=gGln σ=cdegG
            """;

    private Fonts() {
    }
}
