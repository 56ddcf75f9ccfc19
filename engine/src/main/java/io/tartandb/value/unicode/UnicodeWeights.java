package io.tartandb.value.unicode;

import java.util.List;

/**
 * Written by {@code scripts/generate-unicode-weights.py} from the Default Unicode Collation Element Table 13.0.0, which is copyright 2020
 * Unicode, Inc., and used under the terms at https://www.unicode.org/terms_of_use.html. It must never change.
 *
 * <pre>
 * entry   = char [+ char] [* count] = [element {, element}]
 * element = primary [. secondary [. tertiary]]
 * </pre>
 *
 * Numbers are in base 36, and a missing weight is 0. A count stands for a run in which char and primary both go up by one.
 */
final class UnicodeWeights {
    static final List<String> ENTRIES = List.of("""
            0= 1= 2= 3= 4= 5= 6= 7= 8= 9*5=1 e= f= g= h= i= j= k= l= m= n= o= p= q= r= s= t= u= v= w=9 x=2s y=60 z=9z
            10=2m5 11=a0 12=9w 13=5t 14*2=6b 16=9o 17=pa 18=y 19=d 1a=3c 1b=9t 1c*a=2nf 1m=1p 1n=1j 1o*3=pe 1r=2x 1s=9n
            1t=2np.0.6 1u=2o3.0.6 1v=2oe.0.6 1w=2on.0.6 1x=2p0.0.6 1y=2pn.0.6 1z=2pw.0.6 20=2q8.0.6 21=2qk.0.6
            22=2qw.0.6 23=2r3.0.6 24=2rc.0.6 25=2rx.0.6 26=2s6.0.6 27=2sl.0.6 28=2te.0.6 29=2tq.0.6 2a=2tx.0.6
            2b=2ur.0.6 2c=2v7.0.6 2d=2vi.0.6 2e=2w6.0.6 2f=2wf.0.6 2g=2wk.0.6 2h=2wt.0.6 2i=2x0.0.6 2j=6d 2k=9u 2l=6e
            2m=e5 2n=b 2o=e2 2p=2np 2q=2o3 2r=2oe 2s=2on 2t=2p0 2u=2pn 2v=2pw 2w=2q8 2x=2qk 2y=2qw 2z=2r3 30=2rc 31=2rx
            32=2s6 33=2sl 34=2te 35=2tq 36=2tx 37=2ur 38=2v7 39=2vi 3a=2w6 3b=2wf 3c=2wk 3d=2wt 3e=2x0 3f=6f 3g=pi 3h=6g
            3i=pk 3j= 3k= 3l= 3m= 3n= 3o= 3p=6 3q= 3r= 3s= 3t= 3u= 3v= 3w= 3x= 3y= 3z= 40= 41= 42= 43= 44= 45= 46= 47=
            48= 49= 4a= 4b= 4c= 4d= 4e= 4f= 4g=9.0.p 4h=2t 4i=2m4 4j=2m6 4k=2m3 4l=2m7 4m=pj 4n=9h 4o=e9 4p=l8
            4q=2np.0.i 4r=69 4s=ph 4t= 4u=l9 4v=e6 4w=hc 4x=pb 4y*2=2nh.0.i 50=e3 51=2z8.0.2 52=9j 53=3u 54=ec
            55=2ng.0.i 56=2sl.0.i 57=6a 58=2ng.0.s,pq.0.s,2nj.0.s 59=2ng.0.s,pq.0.s,2nh.0.s 5a=2ni.0.s,pq.0.s,2nj.0.s
            5b=2y 5c=2np.0.6,0.5 5d=2np.0.6,0.4 5e=2np.0.6,0.7 5f=2np.0.6,0.d 5g=2np.0.6,0.b 5h=2np.0.6,0.9
            5i=2np.0.8,0.6w.2,2p0.0.8 5j=2oe.0.6,0.g 5k=2p0.0.6,0.5 5l=2p0.0.6,0.4 5m=2p0.0.6,0.7 5n=2p0.0.6,0.b
            5o=2qk.0.6,0.5 5p=2qk.0.6,0.4 5q=2qk.0.6,0.7 5r=2qk.0.6,0.b 5s=2on.0.8,0.6w.2 5t=2s6.0.6,0.d 5u=2sl.0.6,0.5
            5v=2sl.0.6,0.4 5w=2sl.0.6,0.7 5x=2sl.0.6,0.d 5y=2sl.0.6,0.b 5z=pd 60=2sl.0.6,0.f 61=2vi.0.6,0.5
            62=2vi.0.6,0.4 63=2vi.0.6,0.7 64=2vi.0.6,0.b 65=2wt.0.6,0.4 66=2xh.0.6 67=2ur.0.2,0.6w.2,2ur.0.2 68=2np,0.5
            69=2np,0.4 6a=2np,0.7 6b=2np,0.d 6c=2np,0.b 6d=2np,0.9 6e=2np.0.2,0.6w.2,2p0.0.2 6f=2oe,0.g 6g=2p0,0.5
            6h=2p0,0.4 6i=2p0,0.7 6j=2p0,0.b 6k=2qk,0.5 6l=2qk,0.4 6m=2qk,0.7 6n=2qk,0.b 6o=2on.0.2,0.6w.2 6p=2s6,0.d
            6q=2sl,0.5 6r=2sl,0.4 6s=2sl,0.7 6t=2sl,0.d 6u=2sl,0.b 6v=pc 6w=2sl,0.f 6x=2vi,0.5 6y=2vi,0.4 6z=2vi,0.7
            70=2vi,0.b 71=2wt,0.4 72=2xh 73=2wt,0.b 74=2np.0.6,0.i 75=2np,0.i 76=2np.0.6,0.6 77=2np,0.6 78=2np.0.6,0.h
            79=2np,0.h 7a=2oe.0.6,0.4 7b=2oe,0.4 7c=2oe.0.6,0.7 7d=2oe,0.7 7e=2oe.0.6,0.e 7f=2oe,0.e 7g=2oe.0.6,0.8
            7h=2oe,0.8 7i=2on.0.6,0.8 7j=2on,0.8 7k=2on.0.6,0.p 7l=2on,0.p 7m=2p0.0.6,0.i 7n=2p0,0.i 7o=2p0.0.6,0.6
            7p=2p0,0.6 7q=2p0.0.6,0.e 7r=2p0,0.e 7s=2p0.0.6,0.h 7t=2p0,0.h 7u=2p0.0.6,0.8 7v=2p0,0.8 7w=2pw.0.6,0.7
            7x=2pw,0.7 7y=2pw.0.6,0.6 7z=2pw,0.6 80=2pw.0.6,0.e 81=2pw,0.e 82=2pw.0.6,0.g 83=2pw,0.g 84=2q8.0.6,0.7
            85=2q8,0.7 86=2q8.0.6,0.p 87=2q8,0.p 88=2qk.0.6,0.d 89=2qk,0.d 8a=2qk.0.6,0.i 8b=2qk,0.i 8c=2qk.0.6,0.6
            8d=2qk,0.6 8e=2qk.0.6,0.h 8f=2qk,0.h 8g=2qk.0.6,0.e 8h=2ql 8i=2qk.0.8,2qw.0.8 8j=2qk.0.2,2qw.0.2
            8k=2qw.0.6,0.7 8l=2qw,0.7 8m=2r3.0.6,0.g 8n=2r3,0.g 8o=2tw 8p=2rc.0.6,0.4 8q=2rc,0.4 8r=2rc.0.6,0.g
            8s=2rc,0.g 8t=2rc.0.6,0.8 8u=2rc,0.8 8v=2rc.0.6,0.6w 8w=2rc,0.6w 8x=2rc.0.6,0.p 8y=2rc,0.p 8z=2s6.0.6,0.4
            90=2s6,0.4 91=2s6.0.6,0.g 92=2s6,0.g 93=2s6.0.6,0.8 94=2s6,0.8 95=2y3.0.2,2s6.0.2 96=2sj.0.6 97=2sj
            98=2sl.0.6,0.i 99=2sl,0.i 9a=2sl.0.6,0.6 9b=2sl,0.6 9c=2sl.0.6,0.c 9d=2sl,0.c 9e=2sl.0.8,0.6w.2,2p0.0.8
            9f=2sl.0.2,0.6w.2,2p0.0.2 9g=2tx.0.6,0.4 9h=2tx,0.4 9i=2tx.0.6,0.g 9j=2tx,0.g 9k=2tx.0.6,0.8 9l=2tx,0.8
            9m=2ur.0.6,0.4 9n=2ur,0.4 9o=2ur.0.6,0.7 9p=2ur,0.7 9q=2ur.0.6,0.g 9r=2ur,0.g 9s=2ur.0.6,0.8 9t=2ur,0.8
            9u=2v7.0.6,0.g 9v=2v7,0.g 9w=2v7.0.6,0.8 9x=2v7,0.8 9y=2v9.0.6 9z=2v9 a0=2vi.0.6,0.d a1=2vi,0.d
            a2=2vi.0.6,0.i a3=2vi,0.i a4=2vi.0.6,0.6 a5=2vi,0.6 a6=2vi.0.6,0.9 a7=2vi,0.9 a8=2vi.0.6,0.c a9=2vi,0.c
            aa=2vi.0.6,0.h ab=2vi,0.h ac=2wf.0.6,0.7 ad=2wf,0.7 ae=2wt.0.6,0.7 af=2wt,0.7 ag=2wt.0.6,0.b ah=2x0.0.6,0.4
            ai=2x0,0.4 aj=2x0.0.6,0.e ak=2x0,0.e al=2x0.0.6,0.8 am=2x0,0.8 an=2ur.0.2,0.6x.2 ao=2o5 ap*2=2ob.0.6 ar=2oc
            as=2xz.0.6 at=2xz au=2sy.0.6 av=2oj.0.6 aw=2oj ax*2=2ot.0.6 az=2ow.0.6 b0=2ow b1=2x0.0.2,2wf.0.2 b2=2p8.0.6
            b3=2pa.0.6 b4=2pc.0.6 b5=2pt.0.6 b6=2pt b7=2q2.0.6 b8=2q6.0.6 b9=2qa ba=2qu.0.6 bb=2qq.0.6 bc=2r6.0.6 bd=2r6
            be=2rh bf=2rv bg=2w0.0.6 bh=2sb.0.6 bi=2sc bj=2t8.0.6 bk=2sl.0.6,0.v bl=2sl,0.v bm=2q7.0.6 bn=2q7 bo=2tk.0.6
            bp=2tk bq=2tz.0.6 br=2xx.0.6 bs=2xx bt=2v0.0.6 bu=2v3 bv=2vc bw=2vd.0.6 bx=2vd by=2ve.0.6 bz=2vi.0.6,0.v
            c0=2vi,0.v c1=2w4.0.6 c2=2wa.0.6 c3=2ww.0.6 c4=2ww c5=2x2.0.6 c6=2x2 c7=2xb.0.6 c8=2xd.0.6 c9=2xd ca=2xf
            cb=2xt cc=2xy.0.6 cd=2xy ce=2v7.0.2,2ur.0.2 cf=2xk cg*4=2yi ck=2on.0.8,2x0.0.8,0.8.2
            cl=2on.0.8,2x0.0.2,0.8.2 cm=2on.0.2,2x0.0.2,0.8.2 cn=2rc.0.8,2qw.0.8 co=2rc.0.8,2qw.0.2 cp=2rc.0.2,2qw.0.2
            cq=2s6.0.8,2qw.0.8 cr=2s6.0.8,2qw.0.2 cs=2s6.0.2,2qw.0.2 ct=2np.0.6,0.8 cu=2np,0.8 cv=2qk.0.6,0.8 cw=2qk,0.8
            cx=2sl.0.6,0.8 cy=2sl,0.8 cz=2vi.0.6,0.8 d0=2vi,0.8 d1=2vi.0.6,0.b,0.i d2=2vi,0.b,0.i d3=2vi.0.6,0.b,0.4
            d4=2vi,0.b,0.4 d5=2vi.0.6,0.b,0.8 d6=2vi,0.b,0.8 d7=2vi.0.6,0.b,0.5 d8=2vi,0.b,0.5 d9=2p8 da=2np.0.6,0.b,0.i
            db=2np,0.b,0.i dc=2np.0.6,0.e,0.i dd=2np,0.e,0.i de=2np.0.8,0.6w.2,2p0.0.8,0.i df=2np.0.2,0.6w.2,2p0.0.2,0.i
            dg=2q0.0.6 dh=2q0 di=2pw.0.6,0.8 dj=2pw,0.8 dk=2r3.0.6,0.8 dl=2r3,0.8 dm=2sl.0.6,0.h dn=2sl,0.h
            do=2sl.0.6,0.h,0.i dp=2sl,0.h,0.i dq=2xb.0.6,0.8 dr=2xb,0.8 ds=2qw,0.8 dt=2on.0.8,2x0.0.8 du=2on.0.8,2x0.0.2
            dv=2on.0.2,2x0.0.2 dw=2pw.0.6,0.4 dx=2pw,0.4 dy=2qa.0.6 dz=2xk.0.6 e0=2s6.0.6,0.5 e1=2s6,0.5
            e2=2np.0.6,0.9,0.4 e3=2np,0.9,0.4 e4=2np.0.8,0.6w.2,2p0.0.8,0.4 e5=2np.0.2,0.6w.2,2p0.0.2,0.4
            e6=2sl.0.6,0.f,0.4 e7=2sl,0.f,0.4 e8=2np.0.6,0.s e9=2np,0.s ea=2np.0.6,0.u eb=2np,0.u ec=2p0.0.6,0.s
            ed=2p0,0.s ee=2p0.0.6,0.u ef=2p0,0.u eg=2qk.0.6,0.s eh=2qk,0.s ei=2qk.0.6,0.u ej=2qk,0.u ek=2sl.0.6,0.s
            el=2sl,0.s em=2sl.0.6,0.u en=2sl,0.u eo=2tx.0.6,0.s ep=2tx,0.s eq=2tx.0.6,0.u er=2tx,0.u es=2vi.0.6,0.s
            et=2vi,0.s eu=2vi.0.6,0.u ev=2vi,0.u ew=2ur.0.6,0.11 ex=2ur,0.11 ey=2v7.0.6,0.11 ez=2v7,0.11 f0=2wz.0.6
            f1=2wz f2=2q8.0.6,0.8 f3=2q8,0.8 f4=2sc.0.6 f5=2ox f6=2tc.0.6 f7=2tc f8=2x5.0.6 f9=2x5 fa=2np.0.6,0.e
            fb=2np,0.e fc=2p0.0.6,0.g fd=2p0,0.g fe=2sl.0.6,0.b,0.i ff=2sl,0.b,0.i fg=2sl.0.6,0.d,0.i fh=2sl,0.d,0.i
            fi=2sl.0.6,0.e fj=2sl,0.e fk=2sl.0.6,0.e,0.i fl=2sl,0.e,0.i fm=2wt.0.6,0.i fn=2wt,0.i fo=2rr fp=2sg fq=2vf
            fr=2qx fs=2on.0.2,2o3.0.2 ft=2tq.0.2,2te.0.2 fu=2nr.0.6 fv=2og.0.6 fw=2og fx=2rh.0.6 fy=2va.0.6 fz=2ux
            g0=2x8 g1=2y1.0.6 g2=2y1 g3=2o5.0.6 g4=2vq.0.6 g5=2we.0.6 g6=2p4.0.6 g7=2p4 g8=2qz.0.6 g9=2qz ga=2tv.0.6
            gb=2tv gc=2u3.0.6 gd=2u3 ge=2wv.0.6 gf=2wv gg*2=2nx gi=2o1 gj=2ob gk=2sy gl=2ok gm*2=2ot go=2pe gp=2pa
            gq=2pf gr=2pc gs=2pg gt*2=2pj gv=2r1 gw=2q2 gx=2px gy=2pz gz=2q6 h0=2pm h1=2vx h2=2qc h3=2qh h4=2qq h5=2qu
            h6=2qm h7=2rj h8=2rm h9=2rp ha=2rt hb=2w0 hc=2w3 hd=2s1 he=2sb hf=2sf hg=2s7 hh=2t8 hi=2sp hj=2ta hk=2to
            hl=2u5 hm=2u7 hn=2u9 ho*2=2ub hq=2ue hr=2ug hs=2tz ht=2um hu=2uw hv=2v0 hw=2r2 hx=2v4 hy=2v6 hz=2vh i0=2ve
            i1=2vq i2=2w4 i3=2wa i4=2we i5=2wj i6=2rw i7=2wu i8*2=2x6 ia=2xb ib=2xg ic=2y0 id=2y9 ie=2yh if*2=2ym ih=2o4
            ii=2pl ij=2q3 ik=2q9 il=2r0 im=2rb in=2rd io=2tu ip*2=2yf ir=2on.0.2,2x0.0.2 is=2on.0.2,2xb.0.2
            it=2on.0.2,2x7.0.2 iu=2v7.0.2,2ur.0.2 iv=2v7.0.2,2v0.0.2 iw=2v7.0.2,2ok.0.2 ix=2pn.0.2,2sj.0.2
            iy=2rc.0.2,2ur.0.2 iz=2rc.0.2,2x0.0.2 j0*2=2yo j2*2=2vy j4=2q8.0.i j5=2qc.0.i j6=2qw.0.i j7=2tx.0.i
            j8=2u5.0.i j9=2u9.0.i ja=2um.0.i jb=2wf.0.i jc=2wt.0.i jd=ej je=el jf=2qi jg=2y3 jh=2qj ji=2y5 jj=2ya jk=2y2
            jl=2yb jm*e=em k0*2=2li k2*4=f0 k6*2=f6 k8*2=e7 ka=ea kb=ed kc=e4 kd=eb ke*2=f8 kg=2q6.0.i kh=2rc.0.i
            ki=2ur.0.i kj=2wk.0.i kk=2y9.0.i kl*9=fa ku=2y4 kv*h=fj lc=0.5 ld=0.4 le=0.7 lf=0.d lg=0.i lh=0.q li=0.6
            lj=0.e lk=0.b ll=0.r lm=0.9 ln=0.c lo=0.8 lp=0.j lq=0.j lr=0.s ls=0.t lt=0.u lu=0.j lv=0.2 lw=0.3 lx=0.j
            ly=0.k lz=0.k m0=0.k m1=0.k m2=0.j m3=0.v m4=0.k m5=0.k m6=0.k m7=0.k m8=0.k m9=0.w ma=0.x mb=0.y mc=0.z
            md=0.10 me=0.11 mf=0.g mg=0.h mh=0.k mi=0.k mj=0.k mk=0.k ml=0.12 mm=0.13 mn=0.k mo=0.14 mp=0.15 mq=0.1
            mr=0.k ms=0.16 mt=0.p mu=0.l mv=0.l mw=0.f mx=0.17 my=0.k mz=0.k n0=0.k n1=0.j n2=0.j n3=0.j n4=0.5 n5=0.4
            n6=0.a n7=0.2 n8=0.b,0.4 n9=0.18 na=0.j nb=0.k nc=0.k nd=0.k ne=0.j nf=0.j ng=0.j nh=0.k ni=0.k nj= nk=0.j
            nl=0.j nm=0.j nn=0.k no=0.k np=0.k nq=0.k nr=0.j ns=0.19 nt=0.k nu=0.k nv=0.j nw=0.k nx=0.j ny=0.j nz=0.k
            o0=0.1a o1=0.1b o2=0.k o3=2np.0.2 o4=2p0.0.2 o5=2qk.0.2 o6=2sl.0.2 o7=2vi.0.2 o8=2oe.0.2 o9=2on.0.2
            oa=2q8.0.2 ob=2rx.0.2 oc=2tx.0.2 od=2v7.0.2 oe=2w6.0.2 of=2wk.0.2 og=2z0.0.6 oh=2z0 oi=2zx.0.6 oj=2zx
            ok*2=ej om=2yx.0.6 on=2yx oq=2z3.0.2 or=2zm os=2zl ot=2zn ou=1j ov=2z4.0.6 p0=e3 p1=e9,0.4 p2=2yq.0.6,0.4
            p3=3u p4=2yv.0.6,0.4 p5=2z1.0.6,0.4 p6=2z3.0.6,0.4 p8=2zb.0.6,0.4 pa=2zp.0.6,0.4 pb=2zu.0.6,0.4
            pc=2z3,0.b,0.4 pd*3=2yq.0.6 pg*2=2yu.0.6 pi=2yz.0.6 pj*3=2z1.0.6 pm*2=2z5.0.6 po*5=2z8.0.6 pt=2zh.0.6
            pv=2zk.0.6 pw*5=2zo.0.6 q1=2zu.0.6 q2=2z3.0.6,0.b q3=2zp.0.6,0.b q4=2yq,0.4 q5=2yv,0.4 q6=2z1,0.4 q7=2z3,0.4
            q8=2zp,0.b,0.4 q9*3=2yq qc*2=2yu qe=2yz qf*3=2z1 qi*2=2z5 qk*5=2z8 qp=2zh qq=2zk.0.n qr=2zk qs*5=2zo qx=2zu
            qy=2z3,0.b qz=2zp,0.b r0=2zb,0.4 r1=2zp,0.4 r2=2zu,0.4 r3=2z5.0.8,2yq.0.2,2z3.0.2 r4=2yr.0.2 r5=2z2.0.2
            r6=2zp.0.8 r7=2zp.0.8,0.4 r8=2zp.0.8,0.b r9=2zq.0.2 ra=2zc.0.2 rb=2z5.0.2,2yq.0.2,2z3.0.2 rc=2zg.0.6 rd=2zg
            re=2yy.0.6 rf=2yy rg=2yw.0.6 rh=2yw ri=2zf.0.6 rj=2zf rk=2zw.0.6 rl=2zw rm=30u.0.6 rn=30u ro=30z.0.6 rp=30z
            rq=310.0.6 rr=310 rs=313.0.6 rt=313 ru=31a.0.6 rv=31a rw=31d.0.6 rx=31d ry=31h.0.6 rz=31h s0=2z5.0.2
            s1=2zh.0.2 s2=2zk.0.2 s3=2z4 s4=2z2.0.8 s5=2yv.0.2 s6=p5 s7=2zy.0.6 s8=2zy s9=2zk.0.8 sa=2ze.0.6 sb=2ze
            sc=2zj sd=2zm.0.6 se=2zl.0.6 sf=2zn.0.6 sg=324.0.6,0.5 sh=324.0.6,0.b si=320.0.6 sj=31s.0.6,0.4 sk=325.0.6
            sl=32f.0.6 sm=32n.0.6 sn=32n.0.6,0.b so=32q.0.6 sp=336.0.6 sq=33k.0.6 sr=343.0.6 ss=32s.0.6,0.4
            st=32l.0.6,0.5 su=344.0.6,0.6 sv=350.0.6 sw=31n.0.6 sx*3=31q.0.6 t0=31x.0.6 t1=324.0.6 t2=326.0.6 t3=32a.0.6
            t4=32l.0.6 t4+li=32p.0.6 t5=32p.0.6 t6=32s.0.6 t7=330.0.6 t8=33a.0.6 t9=33d.0.6 ta=33m.0.6 tb=33o.0.6
            tc=33s.0.6 td=33v.0.6 te=33y.0.6 tf=344.0.6 tg*2=349.0.6 ti=34m.0.6 tj=34r.0.6 tk=351.0.6 tl=353.0.6
            tm=357.0.6 tn*2=359.0.6 tp*2=35e.0.6 tr=35i.0.6 ts=31n tt*3=31q tw=31x tx=324 ty=326 tz=32a u0=32l u0+li=32p
            u1=32p u2=32s u3=330 u4=33a u5=33d u6=33m u7=33o u8=33s u9=33v ua=33y ub=344 uc*2=349 ue=34m uf=34r ug=351
            uh=353 ui=357 uj*2=359 ul*2=35e un=35i uo=324,0.5 up=324,0.b uq=320 ur=31s,0.4 us=325 ut=32f uu=32n
            uv=32n,0.b uw=32q ux=336 uy=33k uz=343 v0=32s,0.4 v1=32l,0.5 v2=344,0.6 v3=350 v4=34h.0.6 v5=34h v6=35c.0.6
            v7=35c v8=35k.0.6 v9=35k va=35l.0.6 vb=35l vc=35p.0.6 vd=35p ve=35n.0.6 vf=35n vg=35r.0.6 vh=35r vi=35s.0.6
            vj=35s vk=35t.0.6 vl=35t vm=35u.0.6 vn=35u vo=35v.0.6 vp=35v vq=35v.0.6,0.s vr=35v,0.s vs=348.0.6 vt=348
            vu=34l.0.6 vv=34l vw=34k.0.6 vx=34k vy=34i.0.6 vz=34i w0=33r.0.6 w1=33r w2=hd w3=0.1c w4=0.j w5=0.3 w6=0.2
            w7=0.j w8= w9= wa=32m.0.6 wb=32m wc=35b.0.6 wd=35b we=33t.0.6 wf=33t wg=31s.0.8,0.6x.2 wh=31s.0.2,0.6x.2
            wi=31t.0.6 wj=31t wk=31v.0.6 wl=31v wm=329.0.6 wn=329 wo=323.0.6 wp=323 wq=32t.0.6 wr=32t ws=32x.0.6 wt=32x
            wu=32w.0.6 wv=32w ww=32v.0.6 wx=32v wy=33g.0.6 wz=33g x0=33j.0.6 x1=33j x2=33q.0.6 x3=33q x4=35x.0.6 x5=35x
            x6=33x.0.6 x7=33x x8=341.0.6 x9=341 xa=345.0.6 xb=345 xc=346.0.6 xd=346 xe=34d.0.6 xf=34d xg=34p.0.6 xh=34p
            xi=34u.0.6 xj=34u xk=34w.0.6 xl=34w xm=34e.0.6 xn=34e xo=34y.0.6 xp=34y xq=34z.0.6 xr=34z xs=35z.0.6
            xt=326.0.6,0.6 xu=326,0.6 xv=32u.0.6 xw=32u xx=332.0.6 xy=332 xz=33h.0.6 y0=33h y1=33f.0.6 y2=33f y3=34v.0.6
            y4=34v y5=33b.0.6 y6=33b y7=35z y8=31n.0.6,0.6 y9=31n,0.6 ya=31n.0.6,0.b yb=31n,0.b yc=31p.0.6 yd=31p
            ye=324.0.6,0.6 yf=324,0.6 yg=31o.0.6 yh=31o yi=31o.0.6,0.b yj=31o,0.b yk=326.0.6,0.b yl=326,0.b
            ym=32a.0.6,0.b yn=32a,0.b yo=32h.0.6 yp=32h yq=32l.0.6,0.i yr=32l,0.i ys=32l.0.6,0.b yt=32l,0.b
            yu=33m.0.6,0.b yv=33m,0.b yw=33n.0.6 yx=33n yy=33n.0.6,0.b yz=33n,0.b z0=35e.0.6,0.b z1=35e,0.b
            z2=344.0.6,0.i z3=344,0.i z4=344.0.6,0.b z5=344,0.b z6=344.0.6,0.c z7=344,0.c z8=34r.0.6,0.b z9=34r,0.b
            za=31w.0.6 zb=31w zc=359.0.6,0.b zd=359,0.b ze=31u.0.6 zf=31u zg=34b.0.6 zh=34b zi=34c.0.6 zj=34c zk=31y.0.6
            zl=31y zm=322.0.6 zn=322 zo=32c.0.6 zp=32c zq=32j.0.6 zr=32j zs=338.0.6 zt=338 zu=33l.0.6 zv=33l zw=33w.0.6
            zx=33w zy=340.0.6 zz=340 100=32d.0.6 101=32d 102=334.0.6 103=334 104=339.0.6 105=339 106=33u.0.6 107=33u
            108=35j.0.6 109=35j 10a=32z.0.6 10b=32z 10c=35y.0.6 10d=35y 10e=32y.0.6 10f=32y 10g=335.0.6 10h=335
            10i=33i.0.6 10j=33i 10k=33p.0.6 10l=33p 10m=34f.0.6 10n=34f 10o=33e.0.6 10p=33e 10q=327.0.6 10r=327
            10s=34s.0.6 10t=34s 10u=333.0.6 10v=333 10x=39p.0.6 10y*k=39r.0.6 11i*h=3ac.0.6 121=3at 122*2=bj 124=2u
            125=15 126=30 127=bl 128=39q 129=39p 12a*k=39r 12u*h=3ac 13b=39u.0.2,3ao.0.2 13c=3ab 13d=1q 13e=e 13h*2=he
            13j=2m8 13l= 13m= 13n= 13o= 13p= 13q= 13r= 13s= 13t= 13u= 13v= 13w= 13x= 13y= 13z= 140= 141= 142= 143= 144=
            145= 146= 147= 148= 149= 14a= 14b= 14c= 14d= 14e= 14f= 14g=0.1e 14h=0.1f 14i=0.1g 14j=0.1h 14k=0.1i 14l=0.1j
            14m=0.1k 14n=0.1l 14o=0.1m 14p=0.1n 14q=0.1n 14r=0.1o 14s=0.1r 14t= 14u=bm 14v=0.1s 14w=bn 14x=0.1q 14y=0.1p
            14z=bo 150= 151= 152=bp 153=0.1m 15c*a=3au 15m=3b4.0.n 15n*2=3b4 15p=3b6.0.n 15q=3b6 15r=3b7.0.n 15s*3=3b7
            15v=3ba.0.n 15w=3ba 15x=3bb.0.n 15y*5=3bb 167=3b3.0.2,3ay.0.2,3az.0.2,3ay.0.2 168=3az.0.2,3az.0.2
            169=3az.0.2,3b3.0.2 16a=3b3.0.2,3b3.0.2 16b*2=bq 16o= 16p= 16q= 16r= 16s= 16t= 16u=px 16v=pz 16w=hg 16x=a3
            16y=a5 16z=2m9 170*2=16 172*2=hh 174= 175= 176= 177= 178= 179= 17a= 17b= 17c= 17d= 17e= 17f=1k 17g= 17i=1r
            17j=31 17k=3ia 17l*3=3c6 17o*2=3cb 17q=3cg 17r=3ck 17r+18z=3c7 17r+190=3c8 17r+191=3cc 17s=3cm 17t*3=3d2
            17w=3dd 17x*2=3dn 17z*2=3dy 181*2=3ed 183*2=3ew 185*2=3f7 187*2=3fd 189*2=3fh 18b*2=3gp 18d*3=3i7 18g=
            18h=3fq 18i=3g2 18j=3g8 18k=3gu 18l=3h2 18m=3h6 18n=3hg 18o=3hm 18o+190=3cb 18p*2=3i0 18q+190=3cg 18r=0.25
            18s=0.28 18t=0.2b 18u=0.2e 18v=0.2i 18w=0.2l 18x=0.2o 18y=0.2p 18z=0.2q 190=0.2r 191=0.2s 192=0.2u 193=0.2v
            194=0.2w 195=0.2y 196=0.2z 197=0.30 198=0.31 199=0.32 19a=0.33 19b=0.2t 19c*a=2nf 19m=a1 19n*2=18 19p=9r
            19q=3cl 19r=3g1 19s=0.3c 19t=3ca 19u=3c9 19v=3cd 19w=3c6.0.2 19x=3ck.0.2,3c6.0.2 19y=3hm.0.2,3c6.0.2
            19z=3hq.0.2,3c6.0.2 1a0=3i1.0.2,3c6.0.2 1a1*2=3d5 1a3=3cn 1a4*2=3d7 1a6=3co 1a7=3d9 1a8=3cp 1a9*2=3dp
            1ab*2=3de 1ad=3dr 1ae=3dg 1af=3di 1ag*6=3e0 1am*3=3e7 1ap*9=3ef 1ay*3=3ey 1b1=3f9 1b2=3fb 1b3=3ff 1b4=3fj
            1b5*2=3fr 1b7*2=3fu 1b9*2=3fx 1bb=3g3 1bc=3g5 1bd*4=3g9 1bh*2=3ge 1bj=3gh 1bk*5=3gj 1bp*4=3gv 1bt=3hc
            1bu=3h7 1bv*3=3h9 1by=3hh 1bz=3dh 1c0=3hl,0.2r 1c1=3hi 1c2=3hi,0.2r 1c3=3hj 1c4*8=3hn 1cc*3=3i2 1cf=3hw
            1cg*2=3i5 1ci=3if 1cj=3if,0.2r 1ck=3e 1cl=3hl 1cm= 1cn= 1co= 1cp= 1cq= 1cr= 1cs= 1ct= 1cu=hj 1cv= 1cw= 1cx=
            1cy= 1cz= 1d0= 1d1=3hm.0.2 1d2=3i1.0.2 1d3= 1d4= 1d5=hk 1d6= 1d7= 1d8= 1d9= 1da=3ea 1db=3eo 1dc*a=2nf
            1dm=3f1 1dn=3fc 1do=3fl 1dp=3c6.0.2,0.6x.2 1dq=3h2.0.2,0.6x.2 1dr=3hk 1ds=4r 1dt*2=3f 1dv*6=1s 1e1=32
            1e2*4=bs 1e7= 1e8=3ii 1e9=0.3d 1ea*2=3ij 1ec=3ik.0.2,0.6x.2 1ed=3im 1ee=3il 1ef*3=3in 1ei*2=3ir
            1ek=3is.0.2,0.6x.2 1el*3=3it 1eo*4=3ix 1es=3j0.0.n 1et*2=3j1 1ev=3j2.0.2,0.6x.2 1ew*5=3j4 1f1=3ij.0.2,0.6y.2
            1f2=3ik.0.2,0.6y.2 1f3=3im.0.2,0.6y.2 1f4=0.3e 1f5=0.3f 1f6=0.3g 1f7=0.3h 1f8=0.3i 1f9=0.3j 1fa=0.3k
            1fb=0.3l 1fc=0.3m 1fd=0.3n 1fe=0.3o 1ff=0.3p 1fg=0.3q 1fh=0.3r 1fi=0.3s 1fj=0.3t 1fk= 1fl=0.j 1fm=0.k 1fn=
            1fo= 1fp=0.j 1fq=0.k 1fr= 1fs= 1ft= 1fu= 1fx=3iq 1fy=3iw 1fz=3j3 1g0*6=3cq 1g6=3cx 1g7*2=3ds 1g9*2=3eb
            1gb=3ep 1gc=3f2 1gd*3=3fm 1gg*2=3fz 1gi=3go 1gj*2=3gr 1gl*2=3h3 1gn*3=3hd 1gq=3gz 1gr*2=3eq 1gt=3f3
            1gu*2=3du 1gw=3f4 1gx=3es 1gy=3dw 1gz*2=3ce 1h1*3=3ib 1h4*2=3hx 1h6*2=3ig 1h8=3dx 1h9*2=3f5 1hb=3gd 1hc=3k9
            1hd*3=3kc 1hg*4=3kg 1hk=3km 1hl*3=3ko 1ho=3ks 1hp*2=3kw 1hr*2=3kz 1ht*7=3l4 1i0=3kt 1i1*2=3ka 1i3=3kr
            1i4=3kf 1i5*3=3l1 1i8*2=3ku 1ia*2=3kk 1ic=3ky 1id=3kn 1ie*b=3lc 1ip=3lb 1j4*a=2nf 1je*u=3ln
            1k8=3lz.0.2,0.6w.2 1k9=3m0.0.2,0.6w.2 1ka=3m2.0.2,0.6w.2 1kb=0.3u 1kc=0.3v 1kd=0.3w 1ke=0.3x 1kf=0.3y
            1kg=0.3z 1kh=0.40 1ki=0.41 1kj=0.42 1kk*2=3mh 1km=i2 1kn=4s 1ko=1a 1kp=2v 1kq= 1kt=0.k 1ku*2=2ma 1kw*o=3bg
            1lk=0.22 1ll=0.23 1lm*2=3c4 1lo=0.1u 1lp=0.1u 1lq=0.1v 1lr=0.1v 1ls=0.1v 1lt=0.1w 1lu=0.1w 1lv=0.1w 1lw=0.1x
            1lx=0.1x 1ly=0.1y 1lz=0.1y 1m0=0.1z 1m1=0.1z 1m2=0.1z 1m3=0.20 1m4=0.21 1m5=0.24 1m8*f=1y 1mo*p=3jk 1nd=0.k
            1ne=0.k 1nf=0.k 1ni=bw 1nk*b=3j9 1pc=3cw 1pd=3cz 1pe=3dj 1pf=3fg 1pg=3fw 1ph=3g7 1pi=3h0 1pj=3h5 1pk*2=3ch
            1pm=3et 1pn=3hz 1po=3cj 1pp=3ck.0.2 1pq=3e6 1pr=3fa 1ps=3gi 1pt=3hv 1pu=3eu 1pv=3fp 1pw=3gg 1py*2=3d0
            1q0=3da 1q1=3ev 1q2=3ie 1q3=3ft 1q4=3g4 1q5=3h8 1q6=3cy 1q7*2=3db 1q9=3dk 1qa=3gt 1qb=3fk 1qc=3g6 1qd*2=3dl
            1qf=3h1 1qr= 1qs= 1qt= 1qu= 1qv= 1qw= 1qx= 1qy= 1qz= 1r0= 1r1= 1r2= 1r3= 1r4= 1r5= 1r6= 1r7=0.34 1r8=0.2f
            1r9=0.2j 1ra=0.2m 1rb=0.27 1rc=0.2a 1rd=0.2d 1re= 1rf= 1rg= 1rh= 1ri= 1rj= 1rk=0.26 1rl=0.29 1rm=0.2c 1rn=
            1ro=0.2g 1rp=0.2h 1rq=0.2n 1rr=0.35 1rs=0.36 1rt=0.3a 1ru=0.3b 1rv=0.38 1rw=0.39 1rx=0.37 1ry=0.2k 1rz=0.2x
            1s0=0.4j 1s1=0.4j 1s2=0.4k 1s3=0.4l 1s4*3=40s 1s7*5=410 1sc=416 1sd*4=418 1sh*7=41d 1so*5=41l 1st*4=41s
            1sx=41x 1sy*7=41z 1t5=425,0.4i 1t6*3=426 1t9*3=42a 1tc=42e 1td=42e,0.4i 1te*2=42f 1tg=42g,0.4i 1th*5=42h
            1tm*2=42u 1to=0.4i 1tp=42m 1tq=42t 1tr*6=42z 1tx=437 1ty*2=439 1u0=43c 1u1*5=43e 1u6=43b 1u7=42w 1u8=40p
            1u9= 1ua= 1ub=0.5 1uc=0.4 1ud=438 1ue*2=42x 1ug=41h,0.4i 1uh=41i,0.4i 1ui=41j,0.4i 1uj=41p,0.4i 1uk=41x,0.4i
            1ul=41z,0.4i 1um=427,0.4i 1un=42c,0.4i 1uo=415 1up=417 1uq*2=435 1us*2=3x 1uu*a=2nf 1v4=by 1v5=2lk 1v6=40r
            1v7*5=40v 1vc=41w 1vd=41q 1ve=42d 1vf=41k 1vg=41r 1vh=42n 1vi=41y 1vj=429 1vk=43j 1vl=0.4j 1vm=0.4k 1vn=0.4l
            1vp*7=43k 1vw=43s 1vz*2=43u 1w3*m=43w 1wq*7=44i 1wy=44q 1x2*4=44s 1x8=0.4i 1x9*8=44w 1xj*2=456 1xj+1xa=458
            1xj+1xz=459 1xn*3=458 1xq=44d.0.2,45a.0.2 1xz=45b 1y4=44a,0.4i 1y5=44b,0.4i 1y7=44n,0.4i 1y8=43r 1y9=43t
            1ya*2=454 1ye*a=2nf 1yo=44p 1yp=44r 1yq*2=2mc 1ys*6=2jz 1yy=i3 1yz=2me 1z0=45c 1z1=c3 1z2=0.4m 1z5=0.4j
            1z6=0.4k 1z7=0.4l 1z9*2=45i 1zb*2=45n 1zd*2=45f 1zj=45p 1zk=45k 1zn=45h 1zo=45l 1zp*k=45t 20a*6=46d 20g=46k
            20i=46l 20j=46l,0.4i 20l=46m 20m=45q,0.4i 20o*2=45q 20s=0.4i 20u*5=46o 213*2=46t 217*3=46v 21d=45s
            21l=45u,0.4i 21m=45v,0.4i 21n=460,0.4i 21o=46n 21q=46e,0.4i 21y*a=2nf 228=0.4n 229=0.4o 22a=45m 22b=45e
            22c=45d 22d=46j 22e=c4 22p=0.4j 22q=0.4k 22r=0.4l 22t*7=46z 230=477 231=479 233*3=47a 237*a=47d 23h*c=47o
            23u*7=480 242=487 243=48d 245*5=488 24c=0.4i 24d*8=48e 24l=48o 24n*3=48p 24r*3=48s 24w=46y 25c=476 25d=478
            25e*2=48m 25i*a=2nf 25s=c5 25t=2mf 261=47n 262=0.2p 263=0.2o 264=0.2q 265=0.4i 266=0.4i 267=0.4i 269=0.4j
            26a=0.4k 26b=0.4l 26d*7=48v 26k=493 26n*2=495 26r*m=497 27e*6=49t 27k=4a0 27m*2=4a1 27p=4a3 27q*4=4a5
            27w=0.4i 27x*8=4a9 287*2=4aj 287+27y=4al 287+28m=4ak 287+28n=4am 28b*3=4al 28l=0.j 28m*2=4ao 28s=49l,0.4i
            28t=49m,0.4i 28v=49z 28w=492 28x=494 28y*2=4ah 292*a=2nf 29c=i4 29d=4a4 29e*6=2k5 29u=0.4k 29v=4b3 29x*6=4ar
            2a6*3=4ax 2aa*3=4b0 2aa+2c7=4b2 2ad=4b4 2ah*2=4b5 2ak=4bm 2am*2=4b7 2ar*2=4b9 2aw=4bb 2ax=4bl 2ay=4bc
            2b2*3=4bd 2b5=4bk 2b6=4bg 2b7=4bj 2b8=4bi 2b9=4bh 2ba*4=4bn 2bi*5=4br 2bq*3=4bw 2bq+2bi=4bz 2bq+2c7=4c1
            2br+2bi=4c0 2bu*4=4bz 2c0=4aq 2c7=4c3 2cm*a=2nf 2cw*3=2kh 2cz*6=i5 2d5=2mh 2d6=ib 2dc=0.4j 2dd=0.4j 2de=0.4k
            2df=0.4l 2dg=0.4k 2dh*7=4c4 2do=4cc 2dq*3=4ce 2du*9=4ch 2e3*2=4cr 2e5*c=4cu 2ei*9=4d6 2er*2=4dk 2et*5=4df
            2f1*8=4dn 2fa*3=4dx 2fa+2fq=4dz 2fe*4=4e0 2fp*2=4e4 2fs=4cq 2ft=4ct 2fu=4dm 2g0=4cb 2g1=4cd 2g2*2=4dv
            2g6*a=2nf 2gn=c6 2go*4=2nf 2gs*3=2ng 2gv=ic 2gw=4fp 2gx=0.4j 2gy=0.4k 2gz=0.4l 2h0=c7 2h1*7=4e6 2h8=4ee
            2ha*3=4eg 2he*n=4ej 2i2*9=4f6 2ib=4fk 2id*5=4ff 2ik=0.4i 2il=4fm 2im*7=4fq 2in+2j9=4fs 2iu*3=4fz 2iu+2iq=4g2
            2iu+2j9=4g0 2iu+2ja=4g1 2iy*4=4g2 2iy+2j9=4g3 2j9*2=4g6 2ji=4fl 2jk=4ed 2jl=4ef 2jm*2=4fx 2jq*a=2nf
            2k1*2=4fn 2kg=0.4k 2kh=0.4j 2ki=0.4k 2kj=0.4l 2kk=4hs 2kl*4=4g8 2kp*3=4gd 2ks=4gh 2ku*3=4gj 2ky*v=4gm
            2lt=4hp 2lu=4hh 2lv*2=4hn 2lx*5=4hi 2m2=4hq 2m3=4i9.0.2 2m4=4i9.0.2 2m5=4hr 2m6*7=4ht 2me*3=4i2 2me+2m6=4i5
            2me+2mv=4i7 2mf+2m6=4i6 2mi*3=4i5 2ml=4i9 2mm=4hg.0.2,4i9.0.2 2mn=id 2ms=4he.0.2,4i9.0.2 2mt=4hf.0.2,4i9.0.2
            2mu=4ho.0.2,4i9.0.2 2mv=4i8 2mw*7=2kk 2n3=4gc 2n4=4gg 2n5=4gi 2n6*2=4i0 2na*a=2nf 2nk*9=2kr 2nt=ie
            2nu=4h3.0.2,4i9.0.2 2nv=4h8.0.2,4i9.0.2 2nw=4hg.0.2,4i9.0.2 2nx=4hh.0.2,4i9.0.2 2ny=4hn.0.2,4i9.0.2
            2nz=4gp.0.2,4i9.0.2 2o1=0.4j 2o2=0.4k 2o3=0.4l 2o5*i=4ia 2oq*o=4is 2pf*9=4jg 2pp=4jp 2ps*7=4jq 2q2=4ke
            2q7*6=4jx 2qe=4k3 2qg=4k4 2qh*6=4k8 2qh+2q2=4k9 2qh+2q7=4kb 2qh+2qn=4kd 2qk+2q2=4kc 2qn=4k6 2qu*a=2nf
            2r6=4k5 2r7=4k7 2r8=c8 2rl*1m=4qh 2tb=2mi 2tc*6=4s3 2tc+2rl=4qh,4s3 2tc+2rm=4qi,4s3 2tc+2rn=4qj,4s3
            2tc+2ro=4qk,4s3 2tc+2rp=4ql,4s3 2tc+2rq=4qm,4s3 2tc+2rr=4qn,4s3 2tc+2rs=4qo,4s3 2tc+2rt=4qp,4s3
            2tc+2ru=4qq,4s3 2tc+2rv=4qr,4s3 2tc+2rw=4qs,4s3 2tc+2rx=4qt,4s3 2tc+2ry=4qu,4s3 2tc+2rz=4qv,4s3
            2tc+2s0=4qw,4s3 2tc+2s1=4qx,4s3 2tc+2s2=4qy,4s3 2tc+2s3=4qz,4s3 2tc+2s4=4r0,4s3 2tc+2s5=4r1,4s3
            2tc+2s6=4r2,4s3 2tc+2s7=4r3,4s3 2tc+2s8=4r4,4s3 2tc+2s9=4r5,4s3 2tc+2sa=4r6,4s3 2tc+2sb=4r7,4s3
            2tc+2sc=4r8,4s3 2tc+2sd=4r9,4s3 2tc+2se=4ra,4s3 2tc+2sf=4rb,4s3 2tc+2sg=4rc,4s3 2tc+2sh=4rd,4s3
            2tc+2si=4re,4s3 2tc+2sj=4rf,4s3 2tc+2sk=4rg,4s3 2tc+2sl=4rh,4s3 2tc+2sm=4ri,4s3 2tc+2sn=4rj,4s3
            2tc+2so=4rk,4s3 2tc+2sp=4rl,4s3 2tc+2sq=4rm,4s3 2tc+2sr=4rn,4s3 2tc+2ss=4ro,4s3 2tc+2st=4rp,4s3
            2tc+2su=4rq,4s3 2td+2rl=4qh,4s4 2td+2rm=4qi,4s4 2td+2rn=4qj,4s4 2td+2ro=4qk,4s4 2td+2rp=4ql,4s4
            2td+2rq=4qm,4s4 2td+2rr=4qn,4s4 2td+2rs=4qo,4s4 2td+2rt=4qp,4s4 2td+2ru=4qq,4s4 2td+2rv=4qr,4s4
            2td+2rw=4qs,4s4 2td+2rx=4qt,4s4 2td+2ry=4qu,4s4 2td+2rz=4qv,4s4 2td+2s0=4qw,4s4 2td+2s1=4qx,4s4
            2td+2s2=4qy,4s4 2td+2s3=4qz,4s4 2td+2s4=4r0,4s4 2td+2s5=4r1,4s4 2td+2s6=4r2,4s4 2td+2s7=4r3,4s4
            2td+2s8=4r4,4s4 2td+2s9=4r5,4s4 2td+2sa=4r6,4s4 2td+2sb=4r7,4s4 2td+2sc=4r8,4s4 2td+2sd=4r9,4s4
            2td+2se=4ra,4s4 2td+2sf=4rb,4s4 2td+2sg=4rc,4s4 2td+2sh=4rd,4s4 2td+2si=4re,4s4 2td+2sj=4rf,4s4
            2td+2sk=4rg,4s4 2td+2sl=4rh,4s4 2td+2sm=4ri,4s4 2td+2sn=4rj,4s4 2td+2so=4rk,4s4 2td+2sp=4rl,4s4
            2td+2sq=4rm,4s4 2td+2sr=4rn,4s4 2td+2ss=4ro,4s4 2td+2st=4rp,4s4 2td+2su=4rq,4s4 2te+2rl=4qh,4s5
            2te+2rm=4qi,4s5 2te+2rn=4qj,4s5 2te+2ro=4qk,4s5 2te+2rp=4ql,4s5 2te+2rq=4qm,4s5 2te+2rr=4qn,4s5
            2te+2rs=4qo,4s5 2te+2rt=4qp,4s5 2te+2ru=4qq,4s5 2te+2rv=4qr,4s5 2te+2rw=4qs,4s5 2te+2rx=4qt,4s5
            2te+2ry=4qu,4s5 2te+2rz=4qv,4s5 2te+2s0=4qw,4s5 2te+2s1=4qx,4s5 2te+2s2=4qy,4s5 2te+2s3=4qz,4s5
            2te+2s4=4r0,4s5 2te+2s5=4r1,4s5 2te+2s6=4r2,4s5 2te+2s7=4r3,4s5 2te+2s8=4r4,4s5 2te+2s9=4r5,4s5
            2te+2sa=4r6,4s5 2te+2sb=4r7,4s5 2te+2sc=4r8,4s5 2te+2sd=4r9,4s5 2te+2se=4ra,4s5 2te+2sf=4rb,4s5
            2te+2sg=4rc,4s5 2te+2sh=4rd,4s5 2te+2si=4re,4s5 2te+2sj=4rf,4s5 2te+2sk=4rg,4s5 2te+2sl=4rh,4s5
            2te+2sm=4ri,4s5 2te+2sn=4rj,4s5 2te+2so=4rk,4s5 2te+2sp=4rl,4s5 2te+2sq=4rm,4s5 2te+2sr=4rn,4s5
            2te+2ss=4ro,4s5 2te+2st=4rp,4s5 2te+2su=4rq,4s5 2tf+2rl=4qh,4s6 2tf+2rm=4qi,4s6 2tf+2rn=4qj,4s6
            2tf+2ro=4qk,4s6 2tf+2rp=4ql,4s6 2tf+2rq=4qm,4s6 2tf+2rr=4qn,4s6 2tf+2rs=4qo,4s6 2tf+2rt=4qp,4s6
            2tf+2ru=4qq,4s6 2tf+2rv=4qr,4s6 2tf+2rw=4qs,4s6 2tf+2rx=4qt,4s6 2tf+2ry=4qu,4s6 2tf+2rz=4qv,4s6
            2tf+2s0=4qw,4s6 2tf+2s1=4qx,4s6 2tf+2s2=4qy,4s6 2tf+2s3=4qz,4s6 2tf+2s4=4r0,4s6 2tf+2s5=4r1,4s6
            2tf+2s6=4r2,4s6 2tf+2s7=4r3,4s6 2tf+2s8=4r4,4s6 2tf+2s9=4r5,4s6 2tf+2sa=4r6,4s6 2tf+2sb=4r7,4s6
            2tf+2sc=4r8,4s6 2tf+2sd=4r9,4s6 2tf+2se=4ra,4s6 2tf+2sf=4rb,4s6 2tf+2sg=4rc,4s6 2tf+2sh=4rd,4s6
            2tf+2si=4re,4s6 2tf+2sj=4rf,4s6 2tf+2sk=4rg,4s6 2tf+2sl=4rh,4s6 2tf+2sm=4ri,4s6 2tf+2sn=4rj,4s6
            2tf+2so=4rk,4s6 2tf+2sp=4rl,4s6 2tf+2sq=4rm,4s6 2tf+2sr=4rn,4s6 2tf+2ss=4ro,4s6 2tf+2st=4rp,4s6
            2tf+2su=4rq,4s6 2tg+2rl=4qh,4s7 2tg+2rm=4qi,4s7 2tg+2rn=4qj,4s7 2tg+2ro=4qk,4s7 2tg+2rp=4ql,4s7
            2tg+2rq=4qm,4s7 2tg+2rr=4qn,4s7 2tg+2rs=4qo,4s7 2tg+2rt=4qp,4s7 2tg+2ru=4qq,4s7 2tg+2rv=4qr,4s7
            2tg+2rw=4qs,4s7 2tg+2rx=4qt,4s7 2tg+2ry=4qu,4s7 2tg+2rz=4qv,4s7 2tg+2s0=4qw,4s7 2tg+2s1=4qx,4s7
            2tg+2s2=4qy,4s7 2tg+2s3=4qz,4s7 2tg+2s4=4r0,4s7 2tg+2s5=4r1,4s7 2tg+2s6=4r2,4s7 2tg+2s7=4r3,4s7
            2tg+2s8=4r4,4s7 2tg+2s9=4r5,4s7 2tg+2sa=4r6,4s7 2tg+2sb=4r7,4s7 2tg+2sc=4r8,4s7 2tg+2sd=4r9,4s7
            2tg+2se=4ra,4s7 2tg+2sf=4rb,4s7 2tg+2sg=4rc,4s7 2tg+2sh=4rd,4s7 2tg+2si=4re,4s7 2tg+2sj=4rf,4s7
            2tg+2sk=4rg,4s7 2tg+2sl=4rh,4s7 2tg+2sm=4ri,4s7 2tg+2sn=4rj,4s7 2tg+2so=4rk,4s7 2tg+2sp=4rl,4s7
            2tg+2sq=4rm,4s7 2tg+2sr=4rn,4s7 2tg+2ss=4ro,4s7 2tg+2st=4rp,4s7 2tg+2su=4rq,4s7 2ti=2ll 2tj=0.50 2tk=0.51
            2tl=0.52 2tm=0.53 2tn=0.54 2to=0.55 2tp=0.56 2tp+2sy=4rv 2tq=0.4z 2tr=c9 2ts*a=2nf 2u2*2=ca 2v5*2=4sa
            2v8=4sc 2va*4=4sd 2ve=4si 2vg=4sj 2vh=4sm 2vi=4sk 2vj*l=4sn 2w5=4t8 2w7*3=4t9 2wa=4sh 2wb*j=4tc 2ww*5=4tv
            2ww+2v5=4sa,4tv 2ww+2v6=4sb,4tv 2ww+2v8=4sc,4tv 2ww+2va=4sd,4tv 2ww+2vb=4se,4tv 2ww+2vc=4sf,4tv
            2ww+2vd=4sg,4tv 2ww+2ve=4si,4tv 2ww+2vg=4sj,4tv 2ww+2vh=4sm,4tv 2ww+2vi=4sk,4tv 2ww+2vj=4sn,4tv
            2ww+2vk=4so,4tv 2ww+2vl=4sp,4tv 2ww+2vm=4sq,4tv 2ww+2vn=4sr,4tv 2ww+2vo=4ss,4tv 2ww+2vp=4st,4tv
            2ww+2vq=4su,4tv 2ww+2vr=4sv,4tv 2ww+2vs=4sw,4tv 2ww+2vt=4sx,4tv 2ww+2vu=4sy,4tv 2ww+2vv=4sz,4tv
            2ww+2vw=4t0,4tv 2ww+2vx=4t1,4tv 2ww+2vy=4t2,4tv 2ww+2vz=4t3,4tv 2ww+2w0=4t4,4tv 2ww+2w1=4t5,4tv
            2ww+2w2=4t6,4tv 2ww+2w3=4t7,4tv 2ww+2w5=4t8,4tv 2ww+2w7=4t9,4tv 2ww+2w8=4ta,4tv 2ww+2w9=4tb,4tv
            2ww+2wa=4sh,4tv 2ww+2wb=4tc,4tv 2ww+2wc=4td,4tv 2ww+2wd=4te,4tv 2ww+2we=4tf,4tv 2ww+2xo=4tc.0.2,4sx.0.2,4tv
            2ww+2xp=4tc.0.2,4t5.0.2,4tv 2ww+2xq=4s9,4tv 2ww+2xr=4sl,4tv 2wx+2v5=4sa,4tw 2wx+2v6=4sb,4tw 2wx+2v8=4sc,4tw
            2wx+2va=4sd,4tw 2wx+2vb=4se,4tw 2wx+2vc=4sf,4tw 2wx+2vd=4sg,4tw 2wx+2ve=4si,4tw 2wx+2vg=4sj,4tw
            2wx+2vh=4sm,4tw 2wx+2vi=4sk,4tw 2wx+2vj=4sn,4tw 2wx+2vk=4so,4tw 2wx+2vl=4sp,4tw 2wx+2vm=4sq,4tw
            2wx+2vn=4sr,4tw 2wx+2vo=4ss,4tw 2wx+2vp=4st,4tw 2wx+2vq=4su,4tw 2wx+2vr=4sv,4tw 2wx+2vs=4sw,4tw
            2wx+2vt=4sx,4tw 2wx+2vu=4sy,4tw 2wx+2vv=4sz,4tw 2wx+2vw=4t0,4tw 2wx+2vx=4t1,4tw 2wx+2vy=4t2,4tw
            2wx+2vz=4t3,4tw 2wx+2w0=4t4,4tw 2wx+2w1=4t5,4tw 2wx+2w2=4t6,4tw 2wx+2w3=4t7,4tw 2wx+2w5=4t8,4tw
            2wx+2w7=4t9,4tw 2wx+2w8=4ta,4tw 2wx+2w9=4tb,4tw 2wx+2wa=4sh,4tw 2wx+2wb=4tc,4tw 2wx+2wc=4td,4tw
            2wx+2wd=4te,4tw 2wx+2we=4tf,4tw 2wx+2xo=4tc.0.2,4sx.0.2,4tw 2wx+2xp=4tc.0.2,4t5.0.2,4tw 2wx+2xq=4s9,4tw
            2wx+2xr=4sl,4tw 2wy+2v5=4sa,4tx 2wy+2v6=4sb,4tx 2wy+2v8=4sc,4tx 2wy+2va=4sd,4tx 2wy+2vb=4se,4tx
            2wy+2vc=4sf,4tx 2wy+2vd=4sg,4tx 2wy+2ve=4si,4tx 2wy+2vg=4sj,4tx 2wy+2vh=4sm,4tx 2wy+2vi=4sk,4tx
            2wy+2vj=4sn,4tx 2wy+2vk=4so,4tx 2wy+2vl=4sp,4tx 2wy+2vm=4sq,4tx 2wy+2vn=4sr,4tx 2wy+2vo=4ss,4tx
            2wy+2vp=4st,4tx 2wy+2vq=4su,4tx 2wy+2vr=4sv,4tx 2wy+2vs=4sw,4tx 2wy+2vt=4sx,4tx 2wy+2vu=4sy,4tx
            2wy+2vv=4sz,4tx 2wy+2vw=4t0,4tx 2wy+2vx=4t1,4tx 2wy+2vy=4t2,4tx 2wy+2vz=4t3,4tx 2wy+2w0=4t4,4tx
            2wy+2w1=4t5,4tx 2wy+2w2=4t6,4tx 2wy+2w3=4t7,4tx 2wy+2w5=4t8,4tx 2wy+2w7=4t9,4tx 2wy+2w8=4ta,4tx
            2wy+2w9=4tb,4tx 2wy+2wa=4sh,4tx 2wy+2wb=4tc,4tx 2wy+2wc=4td,4tx 2wy+2wd=4te,4tx 2wy+2we=4tf,4tx
            2wy+2xo=4tc.0.2,4sx.0.2,4tx 2wy+2xp=4tc.0.2,4t5.0.2,4tx 2wy+2xq=4s9,4tx 2wy+2xr=4sl,4tx 2wz+2v5=4sa,4ty
            2wz+2v6=4sb,4ty 2wz+2v8=4sc,4ty 2wz+2va=4sd,4ty 2wz+2vb=4se,4ty 2wz+2vc=4sf,4ty 2wz+2vd=4sg,4ty
            2wz+2ve=4si,4ty 2wz+2vg=4sj,4ty 2wz+2vh=4sm,4ty 2wz+2vi=4sk,4ty 2wz+2vj=4sn,4ty 2wz+2vk=4so,4ty
            2wz+2vl=4sp,4ty 2wz+2vm=4sq,4ty 2wz+2vn=4sr,4ty 2wz+2vo=4ss,4ty 2wz+2vp=4st,4ty 2wz+2vq=4su,4ty
            2wz+2vr=4sv,4ty 2wz+2vs=4sw,4ty 2wz+2vt=4sx,4ty 2wz+2vu=4sy,4ty 2wz+2vv=4sz,4ty 2wz+2vw=4t0,4ty
            2wz+2vx=4t1,4ty 2wz+2vy=4t2,4ty 2wz+2vz=4t3,4ty 2wz+2w0=4t4,4ty 2wz+2w1=4t5,4ty 2wz+2w2=4t6,4ty
            2wz+2w3=4t7,4ty 2wz+2w5=4t8,4ty 2wz+2w7=4t9,4ty 2wz+2w8=4ta,4ty 2wz+2w9=4tb,4ty 2wz+2wa=4sh,4ty
            2wz+2wb=4tc,4ty 2wz+2wc=4td,4ty 2wz+2wd=4te,4ty 2wz+2we=4tf,4ty 2wz+2xo=4tc.0.2,4sx.0.2,4ty
            2wz+2xp=4tc.0.2,4t5.0.2,4ty 2wz+2xq=4s9,4ty 2wz+2xr=4sl,4ty 2x0+2v5=4sa,4tz 2x0+2v6=4sb,4tz 2x0+2v8=4sc,4tz
            2x0+2va=4sd,4tz 2x0+2vb=4se,4tz 2x0+2vc=4sf,4tz 2x0+2vd=4sg,4tz 2x0+2ve=4si,4tz 2x0+2vg=4sj,4tz
            2x0+2vh=4sm,4tz 2x0+2vi=4sk,4tz 2x0+2vj=4sn,4tz 2x0+2vk=4so,4tz 2x0+2vl=4sp,4tz 2x0+2vm=4sq,4tz
            2x0+2vn=4sr,4tz 2x0+2vo=4ss,4tz 2x0+2vp=4st,4tz 2x0+2vq=4su,4tz 2x0+2vr=4sv,4tz 2x0+2vs=4sw,4tz
            2x0+2vt=4sx,4tz 2x0+2vu=4sy,4tz 2x0+2vv=4sz,4tz 2x0+2vw=4t0,4tz 2x0+2vx=4t1,4tz 2x0+2vy=4t2,4tz
            2x0+2vz=4t3,4tz 2x0+2w0=4t4,4tz 2x0+2w1=4t5,4tz 2x0+2w2=4t6,4tz 2x0+2w3=4t7,4tz 2x0+2w5=4t8,4tz
            2x0+2w7=4t9,4tz 2x0+2w8=4ta,4tz 2x0+2w9=4tb,4tz 2x0+2wa=4sh,4tz 2x0+2wb=4tc,4tz 2x0+2wc=4td,4tz
            2x0+2wd=4te,4tz 2x0+2we=4tf,4tz 2x0+2xo=4tc.0.2,4sx.0.2,4tz 2x0+2xp=4tc.0.2,4t5.0.2,4tz 2x0+2xq=4s9,4tz
            2x0+2xr=4sl,4tz 2x2=2lm 2x4=0.57 2x5=0.58 2x6=0.59 2x7=0.5a 2x8=0.5b 2x9=0.5c 2x9+2wi=4tk 2xc*a=2nf
            2xo=4tc.0.2,4sx.0.2 2xp=4tc.0.2,4t5.0.2 2xq=4s9 2xr=4sl 2yo=4xt.0.2,4yg.0.2,0.4k.2 2yp*3=im 2ys*7=ce 2yz=cn
            2z0=cn.0.p 2z1*6=co 2z7=ip 2z8=2k 2z9*3=iq 2zc= 2zd= 2ze*6=it 2zk*a=2nf 2zu*9=2ng.0.2 303=2nf.0.2 304=iz
            305= 306=j0 307= 308=j1 309=0.5f 30a*4=6h 30e= 30f= 30g=4vv 30h=4vy 30i=4w0 30j=4w0,4xs 30k=4w2 30l=4w4
            30m=4w6 30n=4w8 30p=4wa 30q=4wc 30r=4we 30s=4wg 30t=4wg,4xs 30u=4wi 30v=4wk 30w=4wm 30x=4wo 30y=4wo,4xs
            30z=4wq 310=4ws 311=4wu 312=4ww 313=4ww,4xs 314=4wy 315=4x0 316=4x2 317=4x4 318=4x4,4xs 319=4x6 31a=4x8
            31b=4xa 31c=4xc 31d=4xe 31e=4xg 31f=4xj 31g=4xl 31h=4xn 31i=4xp 31j=4xr 31k=4xt 31l=4vv,4xo
            31m=4xg.0.2,0.6x.2 31n=4vx 31o=4xi 31t*3=4y3 31t+31u=4y5 31t+31w=4y9 31t+328=4y7 31w*a=4y8 326=0.4k 327=0.4l
            328*2=4y6 32a= 32b= 32c=4yi 32d=cu 32e= 32f= 32g=4xv 32h=4xx 32i*2=4y1 32k=4xz 32l=4xw 32m=4xy 32n=4y0
            32o=4vw 32p=4vz 32q=4w1 32r=4w1,4xs 32s=4w3 32t=4w5 32u=4w7 32v=4w9 32x=4wb 32y=4wd 32z=4wf 330=4wh
            331=4wh,4xs 332=4wj 333=4wl 334=4wn 335=4wp 336=4wp,4xs 337=4wr 338=4wt 339=4wv 33a=4wx 33b=4wx,4xs 33c=4wz
            33d=4x1 33e=4x3 33f=4x5 33g=4x5,4xs 33h=4x7 33i=4x9 33j=4xb 33k=4xd 33l=4xf 33m=4xh 33m+328=4ya 33m+329=4yb
            33n=4xk 33n+328=4yc 33n+329=4yd 33o=4xm 33p=4xo 33q=4xq 33r=4xs 33s=4xu 33t=4vw,4xo 33u=4x7.0.2,0.6x.2
            33v=4xf.0.2,0.6x.2 33w=4xh.0.2,0.6x.2 33y*8=j2 346= 347*6=ja 34e*2=jg 34g*2=cl 34i*3=cv 34l*4=ji 34p*2=cy
            35s=58q 35t=58s 35u=58u 35v=58y 35w=591 35x=593 35y=596 35z=59a 360=59f 361=59m 362*2=59q 364=59t 365=59v
            366=59y 367=5a1 368*3=5a5 36b=5aa 36c=5ad 36d*2=5ah 36f=5ao 36g=5ar 36h=5au 36i=5aw 36j=5ay 36k=5b2 36l=5b4
            36m=5bb 36n=5bd 36o=5bj 36p*6=5bq 36t+372=5bv 36v*4=5c0 36z=5c4.0.2 370=5c4 371=5c8 372=5ca 373=5cc 374=5cf
            375=5ck 376=5co 377=5cb 378=5cq 379=5cm 37a=0.4k 37b=0.5j 37c=0.4l 37d*2=5cw 37f=5ax 37g=5b1 37h=5b5 37i=5bg
            37j=5bb.0.2,5cw.0.2,5bb.0.2 37k*a=2nf 37u*2=48 37w*4=d3 380*2=5b8 382*4=5bw 386*4=5cg 38a=592 38b=59g
            38c*2=5bl 38e=5ag 38f=5av 38g=5b3 38h=59k 38i=5cr 38j*2=5cy 38l=5ba 38m=5bp 38n*2=5cs 38p*5=5d0 38u=5a2
            38v*2=5bn 38x=5c9 38y=5c6 38z*2=5cd 391=58r 392=58t 393=58v 394=594 395=59d 396=59n 397=5a8 398=5ae
            399*2=5aj 39b=5ap 39c=5b7 39d=5be 39e=5b6 39f=5c5 39g=5cl 39h=5cn 39i=5cv 39j=5d5 39k=5d7 39l*2=5da 39n=5d6
            39o*2=5d8 39q=5am 39r=5dc 39s*a=2nf 3a2*2=5dd 3a4=5c7 3a5=5cp 3a6*2=jo 3a8=37c.0.6 3a9=37e.0.6 3aa=37g.0.6
            3ab=37i.0.6 3ac=37k.0.6 3ad=37m.0.6 3ae=37o.0.6 3af=37s.0.6 3ag=37u.0.6 3ah=37w.0.6 3ai=37y.0.6 3aj=380.0.6
            3ak=382.0.6 3al=386.0.6 3am=388.0.6 3an=38a.0.6 3ao=38c.0.6 3ap=38e.0.6 3aq=38g.0.6 3ar=38k.0.6 3as=38m.0.6
            3at=38o.0.6 3au=38q.0.6 3av=38s.0.6 3aw=38u.0.6 3ax=38w.0.6 3ay=38y.0.6 3az=390.0.6 3b0=392.0.6 3b1=394.0.6
            3b2=396.0.6 3b3=39a.0.6 3b4=39c.0.6 3b5=37q.0.6 3b6=384.0.6 3b7=38i.0.6 3b8=398.0.6 3b9=39e.0.6 3bb=39h.0.6
            3bh=39m.0.6 3bk=37b 3bl=37d 3bm=37f 3bn=37h 3bo=37j 3bp=37l 3bq=37n 3br=37r 3bs=37t 3bt=37v 3bu=37x 3bv=37z
            3bw=381 3bx=385 3by=387 3bz=389 3c0=38b 3c1=38d 3c2=38f 3c3=38j 3c4=38l 3c5=38n 3c6=38p 3c7=38r 3c8=38t
            3c9=38v 3ca=38x 3cb=38z 3cc=391 3cd=393 3ce=395 3cf=399 3cg=39b 3ch=37p 3ci=383 3cj=38h 3ck=397 3cl=39d
            3cm*2=39f 3co*3=39i 3cr=4t 3cs=381.0.i 3ct=39l 3cu*2=39n 3cw*2n=6sg 3fj*21=6vw 3hk*2g=6yk 3k0*g=3o4
            3kg*g=3ol 3kw*g=3p6 3lc*8=3pn 3lk*8=3q2 3ls*9=3qb 3m2*4=3qk 3m8*7=3qo 3mg=3qv 3mi*4=3qw 3mo*8=3r0 3mw*g=3rd
            3nc*8=3ru 3nk*9=3s3 3nu*4=3sc 3o0*8=3sg 3o8*8=3sp 3og*8=3sy 3oo*9=3t7 3oy*4=3tg 3p4*7=3tk 3pc=3tr 3pe*4=3ts
            3pk*f=3tw 3q0*8=3ub 3q8*o=3uq 3qw*8=3vl 3r4*8=3vu 3rc*9=3w3 3rm*4=3wc 3rs*8=3wg 3s0*8=3ws 3s8*8=3x1
            3sg*8=3xh 3so*8=3xq 3sw*g=3y5 3tc*8=3yp 3tk*3=3z2 3tp=0.45 3tq=0.44 3tr=0.43 3ts=4u 3tt=2d 3tu=3h 3tv*4=2e
            3tz=33 3u0=4v 3u1*9=2ng 3ua*b=2l0 3uo*4=3p1 3us*4=3r8 3uw*4=3yl 3v0*4=3yx 3v4*a=g0 3vk*2e=5uq.0.6 3y0*6=5wy
            3y8=f 3y9*aj=5x4 48s=691 48t=67n 48u*g=67p 49a*8=686 49i*h=68k 49z*5i=692 4fh=jm 4fi=3k 4fj=67o 4fk=685
            4fl*6=68e 4fr*9=6ek 4g0=9.0.2 4g1*q=6gr 4gr*2=6l 4gw=6hh 4gx=6hh.0.2,0.6w.2 4gy=6hi 4gz=6ii
            4h0=6hi.0.2,0.6w.2 4h1=6hi.0.2,0.6x.2 4h2=6hj 4h3=6hj.0.2,0.6w.2 4h4=6hk 4h5=6hk.0.2,0.6w.2 4h6=6ie 4h7=6ig
            4h8=6hk.0.2,0.6x.2 4h9=6hk.0.2,0.6y.2 4ha=6hk.0.2,0.6z.2 4hb*4=6hm 4hf=6hp.0.2,0.6w.2 4hg=6hp.0.2,0.6x.2
            4hh=6hp.0.2,0.6y.2 4hi=6hp.0.2,0.6z.2 4hj=6hr 4hk=6il 4hl*2=6hs 4hn=6ht.0.2,0.6w.2 4ho=6ht.0.2,0.6x.2
            4hp=6ht.0.2,0.6y.2 4hq=6hu 4hr=6hu.0.2,0.6w.2 4hs=6hu.0.2,0.6x.2 4ht=6hv 4hu=6hv.0.2,0.6w.2 4hv=6hx
            4hw=6hx.0.2,0.6w.2 4hx=6hy 4hy=6hy.0.2,0.6w.2 4hz*4=6hz 4i3=6i2.0.2,0.6w.2 4i4=6i2.0.2,0.6y.2
            4i5=6i2.0.2,0.6z.2 4i6=6i2.0.2,0.70.2 4i7=6i4 4i8=6i4.0.2,0.6w.2 4i9=6i4.0.2,0.6x.2 4ia=6i5
            4ib=6i5.0.2,0.6w.2 4ic=6i5.0.2,0.6x.2 4id=6i0.0.2,0.6w.2 4ie=6i6 4if=6i8 4ig=6i8.0.2,0.6w.2
            4ih=6i8.0.2,0.6x.2 4ii=6i9 4ij=6i9.0.2,0.6w.2 4ik=6ia 4il=6ia.0.2,0.6w.2 4im*2=6ib 4io=6ij 4ip*2=6in 4ir=6ik
            4is=6im 4it*2=6ip 4iv=6iq.0.2,0.6w.2 4iw=6iq.0.2,0.6x.2 4ix=6hs.0.2,0.6w.2 4iy=6i2.0.2,0.6x.2 4iz*3=2o
            4j2=6hy.0.2,6i9.0.2 4j3=6i8.0.2,0.6w.2,6i8.0.2,0.6w.2 4j4=6hj.0.2,6hj.0.2 4j5=6hq 4j6=6i3 4j7=6id 4j8=6hl
            4j9=6hw 4ja=6i7 4jb=6if 4jc=6ih 4jk*d=52z 4jy*7=53c 4kg*l=53j 4l1*2=45 4lc*k=544 4m8*d=54o 4mm*3=551
            4mq*2=554 4n4*z=5dl 4o3*h=5el 4ok= 4ol= 4om*g=5f2 4p2=0.4k 4p3=0.4l 4p4=0.5k 4p5=0.5l 4p6=0.5m 4p7=0.j
            4p8=0.j 4p9=0.j 4pa=0.j 4pb=0.j 4pc=0.j 4pd=0.j 4pe=5fi 4pf= 4pg*2=4a 4pi=2l 4pj=2ln 4pk*3=d7 4pn=2mj
            4po=5ek 4pp=0.j 4ps*a=2nf 4q8*a=2nf 4qo=bx 4qp=3d 4qq=1b 4qr=3i 4qs*2=2i 4qu*2=h 4qw=1c 4qx=3j 4qy= 4qz=
            4r0= 4r1= 4r2= 4r4*a=2nf 4rk=5qa 4rl=5qc 4rm=5qf 4rn=5ql 4ro=5qn 4rp=5qq 4rq=5qs 4rr*3=5qv 4ru=5r2 4rv=5r4
            4rw=5r7 4rx=5r9 4ry=5re 4rz*3=5rg 4s2=5rp 4s3=5rs 4s4=5rv 4s5=5s1 4s6=5s5 4s7=5s8 4s8=5sa 4s9=5sc 4sa=5sf
            4sb*2=5sk 4sd=5so 4se=5ss 4sf*4=5sv 4sj=5q9 4sk=5qd 4sl=5qg 4sm=5qm 4sn=5qo 4so=5qr 4sp=5qt 4sq=5qy 4sr=5r3
            4ss=5r5 4st=5r8 4su=5ra 4sv=5rf 4sw=5rq 4sx=5rt 4sy=5rw 4sz=5s2 4t0=5sm 4t1=5s6 4t2=5sb 4t3=5sg 4t4=5sq
            4t5=5st 4t6*2=5sz 4t8=5rz 4t9=5qe 4ta=5qh 4tb=5qk 4tc=5qu 4td=5qp 4te=5qz 4tf=5sh 4tg=5rb 4th=5rd 4ti=5r6
            4tj=5rj 4tk=5rr 4tl=5ru 4tm=5s3 4tn=5sd 4to=5sr 4tp=5su 4tq=5sn 4tr=5sp 4ts=5t1 4tt=5rx 4tu=5s7 4tv=5qi
            4tw=5si 4tx=5s9 4ty=5se 4tz=5s4 4u0=5ry 4u8*7=5q2 4uf=5qb 4ug=5qj 4uh=5sj 4ui=5r0 4uj=5s0 4uk=5t2 4ul*2=5t4
            4un*2=5t7 4up=5tb 4uq*2=5td 4us=5tg 4ut=5ti 4uu*2=5tk 4uw=5t9 4ux=5tj 4uy=5rc 4uz=5r1 4v0*2=5rk 4v2=5t3
            4v3=5t6 4v4=5ta 4v5=5tc 4v6=5rm 4v7=5th 4v8*2=5rn 4va*2=5tm 4vc=5tf 4vd=5tp 4ve=5to 4vk*1y=6et 4xs*t=51l
            4yl=51t.0.2,52n.0.2 4ym=51w.0.2,52o.0.2 4yo*c=52e 4z4*9=52q 4zd=0.5v 4ze=0.5w 4zf=0.5x 4zk=jn 4zo=2w 4zp=34
            4zq*a=2nf 500*u=5fj 50w*5=5gd 51c*18=5gi 52o*q=5hq 52t+51c=5gi,5hv 52t+51d=5gj,5hv 52t+51e=5gk,5hv
            52t+51f=5gl,5hv 52t+51g=5gm,5hv 52t+51h=5gn,5hv 52t+51i=5go,5hv 52t+51j=5gp,5hv 52t+51k=5gq,5hv
            52t+51l=5gr,5hv 52t+51m=5gs,5hv 52t+51n=5gt,5hv 52t+51o=5gu,5hv 52t+51p=5gv,5hv 52t+51q=5gw,5hv
            52t+51r=5gx,5hv 52t+51s=5gy,5hv 52t+51t=5gz,5hv 52t+51u=5h0,5hv 52t+51v=5h1,5hv 52t+51w=5h2,5hv
            52t+51x=5h3,5hv 52t+51y=5h4,5hv 52t+51z=5h5,5hv 52t+520=5h6,5hv 52t+521=5h7,5hv 52t+522=5h8,5hv
            52t+523=5h9,5hv 52t+524=5ha,5hv 52t+525=5hb,5hv 52t+526=5hc,5hv 52t+527=5hd,5hv 52t+528=5he,5hv
            52t+529=5hf,5hv 52t+52a=5hg,5hv 52t+52b=5hh,5hv 52t+52c=5hi,5hv 52t+52d=5hj,5hv 52t+52e=5hk,5hv
            52t+52f=5hl,5hv 52t+52g=5hm,5hv 52t+52h=5hn,5hv 52t+52i=5ho,5hv 52t+52j=5hp,5hv 52u+51c=5gi,5hw
            52u+51d=5gj,5hw 52u+51e=5gk,5hw 52u+51f=5gl,5hw 52u+51g=5gm,5hw 52u+51h=5gn,5hw 52u+51i=5go,5hw
            52u+51j=5gp,5hw 52u+51k=5gq,5hw 52u+51l=5gr,5hw 52u+51m=5gs,5hw 52u+51n=5gt,5hw 52u+51o=5gu,5hw
            52u+51p=5gv,5hw 52u+51q=5gw,5hw 52u+51r=5gx,5hw 52u+51s=5gy,5hw 52u+51t=5gz,5hw 52u+51u=5h0,5hw
            52u+51v=5h1,5hw 52u+51w=5h2,5hw 52u+51x=5h3,5hw 52u+51y=5h4,5hw 52u+51z=5h5,5hw 52u+520=5h6,5hw
            52u+521=5h7,5hw 52u+522=5h8,5hw 52u+523=5h9,5hw 52u+524=5ha,5hw 52u+525=5hb,5hw 52u+526=5hc,5hw
            52u+527=5hd,5hw 52u+528=5he,5hw 52u+529=5hf,5hw 52u+52a=5hg,5hw 52u+52b=5hh,5hw 52u+52c=5hi,5hw
            52u+52d=5hj,5hw 52u+52e=5hk,5hw 52u+52f=5hl,5hw 52u+52g=5hm,5hw 52u+52h=5hn,5hw 52u+52i=5ho,5hw
            52u+52j=5hp,5hw 52v+51c=5gi,5hx 52v+51d=5gj,5hx 52v+51e=5gk,5hx 52v+51f=5gl,5hx 52v+51g=5gm,5hx
            52v+51h=5gn,5hx 52v+51i=5go,5hx 52v+51j=5gp,5hx 52v+51k=5gq,5hx 52v+51l=5gr,5hx 52v+51m=5gs,5hx
            52v+51n=5gt,5hx 52v+51o=5gu,5hx 52v+51p=5gv,5hx 52v+51q=5gw,5hx 52v+51r=5gx,5hx 52v+51s=5gy,5hx
            52v+51t=5gz,5hx 52v+51u=5h0,5hx 52v+51v=5h1,5hx 52v+51w=5h2,5hx 52v+51x=5h3,5hx 52v+51y=5h4,5hx
            52v+51z=5h5,5hx 52v+520=5h6,5hx 52v+521=5h7,5hx 52v+522=5h8,5hx 52v+523=5h9,5hx 52v+524=5ha,5hx
            52v+525=5hb,5hx 52v+526=5hc,5hx 52v+527=5hd,5hx 52v+528=5he,5hx 52v+529=5hf,5hx 52v+52a=5hg,5hx
            52v+52b=5hh,5hx 52v+52c=5hi,5hx 52v+52d=5hj,5hx 52v+52e=5hk,5hx 52v+52f=5hl,5hx 52v+52g=5hm,5hx
            52v+52h=5hn,5hx 52v+52i=5ho,5hx 52v+52j=5hp,5hx 52y+51c=5gi,5i0 52y+51d=5gj,5i0 52y+51e=5gk,5i0
            52y+51f=5gl,5i0 52y+51g=5gm,5i0 52y+51h=5gn,5i0 52y+51i=5go,5i0 52y+51j=5gp,5i0 52y+51k=5gq,5i0
            52y+51l=5gr,5i0 52y+51m=5gs,5i0 52y+51n=5gt,5i0 52y+51o=5gu,5i0 52y+51p=5gv,5i0 52y+51q=5gw,5i0
            52y+51r=5gx,5i0 52y+51s=5gy,5i0 52y+51t=5gz,5i0 52y+51u=5h0,5i0 52y+51v=5h1,5i0 52y+51w=5h2,5i0
            52y+51x=5h3,5i0 52y+51y=5h4,5i0 52y+51z=5h5,5i0 52y+520=5h6,5i0 52y+521=5h7,5i0 52y+522=5h8,5i0
            52y+523=5h9,5i0 52y+524=5ha,5i0 52y+525=5hb,5i0 52y+526=5hc,5i0 52y+527=5hd,5i0 52y+528=5he,5i0
            52y+529=5hf,5i0 52y+52a=5hg,5i0 52y+52b=5hh,5i0 52y+52c=5hi,5i0 52y+52d=5hj,5i0 52y+52e=5hk,5i0
            52y+52f=5hl,5i0 52y+52g=5hm,5i0 52y+52h=5hn,5i0 52y+52i=5ho,5i0 52y+52j=5hp,5i0 53k*a=2nf 53u=2ng
            53y=5ha.0.2,5hw.0.2 53z=5ha.0.2,5hw.0.2,5i7.0.2 540*w=jt 54w*s=556 55q*2=4w 55s*19=5ig 571*6=5jx 577=5jp
            578=5ji.0.2,5kk.0.2,5ji.0.2 579*3=5jr 57c=5im.0.2 57d=5im.0.2 57e=5j7.0.2 57f=5j7.0.2 57g*3=5ju 57k=5kk
            57l=5k3 57m*2=5k5 57o=5k6.0.2 57p*6=5k7 57v=5jq 57w=5k4 57x=5kj 57y*2=5kd 580*3=5kg 583=5kf 584=0.4k
            585=0.5n 586=0.5o 587=0.5p 588=0.5q 589=0.5r 58a=0.5s 58b=0.5t 58c=0.5u 58f= 58g*a=2nf 58w*a=2nf 59c*7=da
            59j=2lo 59k*4=4c 59o*2=dh 59s=0.j 59t=0.j 59u=0.j 59v=0.j 59w=0.j 59x=0.k 59y=0.k 59z=0.k 5a0=0.k 5a1=0.k
            5a2=0.k 5a3=0.j 5a4=0.j 5a5=0.k 5a6=0.m 5a7=2wf.0.2 5a8=2wj.0.2 5c0=0.4j 5c1=0.4j 5c2=0.4k 5c3=0.4p 5c4=0.4l
            5c5*f=5mi 5c5+5dh=5mj 5c7+5dh=5ml 5c9+5dh=5mn 5cb+5dh=5mp 5cd+5dh=5mr 5ch+5dh=5mv 5ck*f=5mz 5cz*5=5nf
            5d4*8=5nl 5dc*3=5nu 5df=5nz 5dg=0.4i 5dh*g=5o0 5dm+5dh=5o6 5do+5dh=5o8 5dq+5dh=5ob 5dr+5dh=5oc 5du+5dh=5oe
            5dx*2=5mx 5dz=5ne 5e0=5nk 5e1=5nt 5e2*2=5nx 5e8*a=2nf 5ei*2=4y 5ek=3l 5el=2m 5em*2=4g 5eo=g 5ep*a=kp 5ez=
            5f0= 5f1= 5f2= 5f3= 5f4= 5f5= 5f6= 5f7= 5f8*9=kz 5fk=0.4k 5fl=0.4r 5fm=0.4l 5fn*8=4p5 5fv*e=4pe 5g9=4pt
            5ga=4pv 5gb=4px 5gc=4q0 5gd=4q3 5ge*2=4q5 5gg=4q8 5gh=4pw 5gi=4py 5gj=4q1 5gk*8=4q9 5gs=4pu 5gt=4q4 5gu=4pd
            5gv=4q7 5gw*a=2nf 5h6=4p5.0.2 5h7=4pz 5h8=4q2 5h9=4ps 5ha=4pc.0.n 5hb=4pt.0.n 5hc=55y 5hd=55y.0.2 5he=55z
            5hf=55z.0.2 5hg=55z.0.2 5hh=560 5hi=560.0.2 5hj=561 5hk=561.0.2 5hl=562 5hm=562.0.2 5hn=563 5ho=563.0.2
            5hp=563.0.2 5hq=564 5hr=564.0.2 5hs*3=565 5hv=567.0.2 5hw=568 5hx=568.0.2 5hy=569 5hz=569.0.2 5i0=56a
            5i1=56a.0.2 5i2=56a.0.2 5i3=56b 5i4=56b.0.2 5i5*2=56c 5i7=56d.0.2 5i8*6=56e 5ie=0.4i 5if=56k 5ig=56k.0.2
            5ih*2=56l 5ij=56m.0.2 5ik=56n 5il=56n.0.2 5im=56o 5in=56o.0.2 5io*4=56p 5j0*4=du 5j4*a=4yj 5je*h=4yw 5jv=4ze
            5jw*8=4zg 5k4=4zd 5k5=4zf 5k6*g=4zp 5km=4zo 5kn=0.4i 5kr*2=41 5kt*3=d0 5kw*a=2nf 5l9*3=4yt 5lc*a=2nf
            5lm*10=5tq 5mm*2=4p 5mo=31r.0.2 5mp=31x.0.2 5mq=33m.0.2 5mr=33v.0.2 5ms=33y.0.2 5mt=33y.0.2 5mu=357.0.2
            5mv=35c.0.2 5mw=347.0.2 5n4=37b.0.6 5n5=37d.0.6 5n6=37f.0.6 5n7=37h.0.6 5n8=37j.0.6 5n9=37l.0.6 5na=37n.0.6
            5nb=37r.0.6 5nc=37t.0.6 5nd=37v.0.6 5ne=37x.0.6 5nf=37z.0.6 5ng=381.0.6 5nh=385.0.6 5ni=387.0.6 5nj=389.0.6
            5nk=38b.0.6 5nl=38d.0.6 5nm=38f.0.6 5nn=38j.0.6 5no=38l.0.6 5np=38n.0.6 5nq=38p.0.6 5nr=38r.0.6 5ns=38t.0.6
            5nt=38v.0.6 5nu=38x.0.6 5nv=38z.0.6 5nw=391.0.6 5nx=393.0.6 5ny=395.0.6 5nz=399.0.6 5o0=39b.0.6 5o1=37p.0.6
            5o2=383.0.6 5o3=38h.0.6 5o4=397.0.6 5o5=39d.0.6 5o6*2=39f.0.6 5o8*3=39i.0.6 5od=39l.0.6 5oe*2=39n.0.6
            5og*8=dj 5ow= 5ox= 5oy= 5oz= 5p0= 5p1= 5p2= 5p3= 5p4= 5p5= 5p6= 5p7= 5p8= 5p9= 5pa= 5pb= 5pc= 5pd= 5pe= 5pf=
            5pg= 5ph= 5pi= 5pj= 5pk= 5pl=42o 5pm=42o.0.2 5pn=42o.0.2 5po=42o.0.2 5pp=0.4k 5pq=42o.0.2 5pr=42o.0.2
            5ps=42o.0.2 5pt=42o.0.2 5pu=0.4l 5pv=0.4l 5pw= 5px*2=42p 5pz= 5q0= 5q1= 5q2=42o.0.2 5q8=2nq 5q9*2=2nu
            5qb=2o7 5qc=2of 5qd*2=2oo 5qf=2p1 5qg=2pi 5qh=2qp 5qi=2qy 5qj=2r4 5qk=2rf 5ql=2ry 5qm=2s9 5qn=2sm 5qo=2sz
            5qp=2sn 5qq=2t0 5qr=2sw 5qs=2sq 5qt=2td 5qu*2=2t5 5qw=2tf 5qx=2u2 5qy=2u6 5qz=2v8 5r0=2vj 5r1*2=2vl 5r3=2w2
            5r4=2w7 5r5=2wg 5r6=2x1 5r7=2xc 5r8*2=2yc 5ra=2yt 5rb=2z7 5rc=2zd 5rd=2zi 5re=2zt 5rf=331 5rg=2np.0.r
            5rh=2np.0.i,0.6w.i,2p0.0.i 5ri=2o3.0.r 5rj=2o6 5rk=2on.0.r 5rl=2p0.0.r 5rm=2p8.0.r 5rn=2pw.0.r 5ro=2q8.0.r
            5rp=2qk.0.r 5rq=2qw.0.r 5rr=2r3.0.r 5rs=2rc.0.r 5rt=2rx.0.r 5ru=2s6.0.r 5rv=2s8 5rw=2sl.0.r 5rx=2tc.0.r
            5ry=2te.0.r 5rz=2tx.0.r 5s0=2v7.0.r 5s1=2vi.0.r 5s2=2wf.0.r 5s3=2np.0.i 5s4*2=2nx.0.i 5s6=2nv.0.i
            5s7=2o3.0.i 5s8=2on.0.i 5s9=2p0.0.i 5sa=2pa.0.i 5sb=2pc.0.i 5sc=2pi.0.i 5sd=2pw.0.i 5se=2qp.0.i 5sf=2r3.0.i
            5sg=2rx.0.i 5sh=2sj.0.i 5si=2sl.0.i 5sj=2sy.0.i 5sk*2=2t5.0.i 5sm=2te.0.i 5sn=2v7.0.i 5so=2vi.0.i
            5sp=2vl.0.i 5sq=2w0.0.i 5sr=2w6.0.i 5ss=2yd.0.i 5st*2=2yr.0.i 5sv=2yu.0.i 5sw*2=2zq.0.i 5sy=2qk.0.j
            5sz=2tx.0.j 5t0=2vi.0.j 5t1=2w6.0.j 5t2*2=2yr.0.j 5t4=2zh.0.j 5t5*2=2zq.0.j 5t7=2vn 5t8=2o8 5t9=2or 5ta=2pr
            5tb=2rz 5tc=2sa 5td=2ti 5te=2u4 5tf=2uf 5tg=2uu 5th=2vb 5ti=2x3 5tj=2q4 5tk=33d.0.i 5tl=2pw.0.2,0.6x.2
            5tm=2v7.0.2,0.6w.2,2q8.0.2 5tn=2qr 5to=2qv 5tp=2tg 5tq=2vt 5tr=2w5 5ts=2oa 5tt=2os 5tu=2ps 5tv=2q1 5tw=2r5
            5tx=2ro 5ty=2s0 5tz=2se 5u0=2tj 5u1=2u8 5u2=2uv 5u3=2v2 5u4=2w9 5u5=2wl 5u6=2x4 5u7=2ns 5u8=2o0 5u9=2ov
            5ua=2p5 5ub=2pd 5uc=2ph 5ud=2pb 5ue=2qs 5uf=2t2 5ug=2v5 5uh=2vu 5ui=2xe 5uj=2o1.0.i 5uk=2oe.0.i 5ul=2ok.0.i
            5um=2on.0.i,0.6w.i 5un=2pg.0.i 5uo=2pn.0.i 5up=2r1.0.i 5uq=2px.0.i 5ur=2vx.0.i 5us=2qq.0.i 5ut=2qu.0.i
            5uu=2qm.0.i 5uv=2qr.0.i 5uw=2r0.0.i 5ux=2rp.0.i 5uy=2ro.0.i 5uz=2rd.0.i 5v0=2s1.0.i 5v1=2w3.0.i 5v2=2sb.0.i
            5v3=2sf.0.i 5v4=2s7.0.i 5v5=2t8.0.i 5v6=2to.0.i 5v7=2uw.0.i 5v8=2v0.0.i 5v9=2vc.0.i 5va=2vq.0.i 5vb=2w4.0.i
            5vc=2vj.0.i 5vd=2wa.0.i 5ve=2we.0.i 5vf=2x0.0.i 5vg*2=2x6.0.i 5vi=2xb.0.i 5vj=2z2.0.i 5vk=0.j 5vl=0.j
            5vm=0.k 5vn=0.j 5vo=0.j 5vp=0.j 5vq=0.j 5vr=0.j 5vs=0.j 5vt=0.j 5vu=2tx.0.2 5vv=0.j 5vw=0.j 5vx=0.j 5vy=0.j
            5vz=0.k 5w0=0.k 5w1=0.j 5w2=2xr.0.2 5w3=2np.0.2,0.6w.2 5w4=2np.0.2,0.6w.2,2p0.0.2 5w5=2np.0.2,2sl.0.2
            5w6=2np.0.2,2w6.0.2 5w7=2oe.0.2,0.g.2 5w8=2on.0.2,0.6x.2 5w9=2on.0.2,0.6w.2 5wa=2pw.0.2 5wb=2pz.0.2
            5wc=2r3.0.2 5wd*2=2rc.0.2 5wf=2ry.0.2 5wg*2=2s6.0.2 5wi=2tz.0.2 5wj=2u1.0.2 5wk=2ur.0.2 5wl=2ur.0.2,0.6x.2
            5wm=2x0.0.2 5wn=2ny.0.2 5wo=2o3.0.2 5wp=2od.0.2 5wq=2pa.0.2 5wr=2pn.0.2 5ws=2rk.0.2 5wt=2sl.0.2,0.k.2
            5wu=2te.0.2 5wv=2v0.0.2 5ww=2vi.0.2,0.k.2 5wx=2wf.0.2 5wy=2np.0.2,0.b.2 5wz=2sl.0.2,0.b.2 5x0=2vi.0.2,0.b.2
            5x1=0.j 5x2=0.j 5x3=0.j 5x4=0.j 5x5=0.k 5x7=0.j 5x8=0.k 5x9=0.k 5xa=0.j 5xb=0.k 5xc=2np.0.6,0.10
            5xd=2np,0.10 5xe=2o3.0.6,0.e 5xf=2o3,0.e 5xg=2o3.0.6,0.y 5xh=2o3,0.y 5xi=2o3.0.6,0.15 5xj=2o3,0.15
            5xk=2oe.0.6,0.g,0.4 5xl=2oe,0.g,0.4 5xm=2on.0.6,0.e 5xn=2on,0.e 5xo=2on.0.6,0.y 5xp=2on,0.y 5xq=2on.0.6,0.15
            5xr=2on,0.15 5xs=2on.0.6,0.g 5xt=2on,0.g 5xu=2on.0.6,0.12 5xv=2on,0.12 5xw=2p0.0.6,0.i,0.5 5xx=2p0,0.i,0.5
            5xy=2p0.0.6,0.i,0.4 5xz=2p0,0.i,0.4 5y0=2p0.0.6,0.12 5y1=2p0,0.12 5y2=2p0.0.6,0.14 5y3=2p0,0.14
            5y4=2p0.0.6,0.g,0.6 5y5=2p0,0.g,0.6 5y6=2pn.0.6,0.e 5y7=2pn,0.e 5y8=2pw.0.6,0.i 5y9=2pw,0.i 5ya=2q8.0.6,0.e
            5yb=2q8,0.e 5yc=2q8.0.6,0.y 5yd=2q8,0.y 5ye=2q8.0.6,0.b 5yf=2q8,0.b 5yg=2q8.0.6,0.g 5yh=2q8,0.g
            5yi=2q8.0.6,0.13 5yj=2q8,0.13 5yk=2qk.0.6,0.14 5yl=2qk,0.14 5ym=2qk.0.6,0.b,0.4 5yn=2qk,0.b,0.4
            5yo=2r3.0.6,0.4 5yp=2r3,0.4 5yq=2r3.0.6,0.y 5yr=2r3,0.y 5ys=2r3.0.6,0.15 5yt=2r3,0.15 5yu=2rc.0.6,0.y
            5yv=2rc,0.y 5yw=2rc.0.6,0.y,0.i 5yx=2rc,0.y,0.i 5yy=2rc.0.6,0.15 5yz=2rc,0.15 5z0=2rc.0.6,0.12 5z1=2rc,0.12
            5z2=2rx.0.6,0.4 5z3=2rx,0.4 5z4=2rx.0.6,0.e 5z5=2rx,0.e 5z6=2rx.0.6,0.y 5z7=2rx,0.y 5z8=2s6.0.6,0.e
            5z9=2s6,0.e 5za=2s6.0.6,0.y 5zb=2s6,0.y 5zc=2s6.0.6,0.15 5zd=2s6,0.15 5ze=2s6.0.6,0.12 5zf=2s6,0.12
            5zg=2sl.0.6,0.d,0.4 5zh=2sl,0.d,0.4 5zi=2sl.0.6,0.d,0.b 5zj=2sl,0.d,0.b 5zk=2sl.0.6,0.i,0.5 5zl=2sl,0.i,0.5
            5zm=2sl.0.6,0.i,0.4 5zn=2sl,0.i,0.4 5zo=2te.0.6,0.4 5zp=2te,0.4 5zq=2te.0.6,0.e 5zr=2te,0.e 5zs=2tx.0.6,0.e
            5zt=2tx,0.e 5zu=2tx.0.6,0.y 5zv=2tx,0.y 5zw=2tx.0.6,0.y,0.i 5zx=2tx,0.y,0.i 5zy=2tx.0.6,0.15 5zz=2tx,0.15
            600=2ur.0.6,0.e 601=2ur,0.e 602=2ur.0.6,0.y 603=2ur,0.y 604=2ur.0.6,0.4,0.e 605=2ur,0.4,0.e
            606=2ur.0.6,0.8,0.e 607=2ur,0.8,0.e 608=2ur.0.6,0.y,0.e 609=2ur,0.y,0.e 60a=2v7.0.6,0.e 60b=2v7,0.e
            60c=2v7.0.6,0.y 60d=2v7,0.y 60e=2v7.0.6,0.15 60f=2v7,0.15 60g=2v7.0.6,0.12 60h=2v7,0.12 60i=2vi.0.6,0.z
            60j=2vi,0.z 60k=2vi.0.6,0.14 60l=2vi,0.14 60m=2vi.0.6,0.12 60n=2vi,0.12 60o=2vi.0.6,0.d,0.4 60p=2vi,0.d,0.4
            60q=2vi.0.6,0.i,0.b 60r=2vi,0.i,0.b 60s=2w6.0.6,0.d 60t=2w6,0.d 60u=2w6.0.6,0.y 60v=2w6,0.y 60w=2wf.0.6,0.5
            60x=2wf,0.5 60y=2wf.0.6,0.4 60z=2wf,0.4 610=2wf.0.6,0.b 611=2wf,0.b 612=2wf.0.6,0.e 613=2wf,0.e
            614=2wf.0.6,0.y 615=2wf,0.y 616=2wk.0.6,0.e 617=2wk,0.e 618=2wk.0.6,0.b 619=2wk,0.b 61a=2wt.0.6,0.e
            61b=2wt,0.e 61c=2x0.0.6,0.7 61d=2x0,0.7 61e=2x0.0.6,0.y 61f=2x0,0.y 61g=2x0.0.6,0.15 61h=2x0,0.15
            61i=2q8,0.15 61j=2v7,0.b 61k=2wf,0.9 61l=2wt,0.9 61m=2np.0.2,2y5.0.2 61n=2ur.0.2,0.6x.2,0.e 61o*2=2uy
            61q=2ur.0.8,0.6w.2,2ur.0.8 61r=2oz 61s=2np.0.6,0.y 61t=2np,0.y 61u=2np.0.6,0.r 61v=2np,0.r
            61w=2np.0.6,0.7,0.4 61x=2np,0.7,0.4 61y=2np.0.6,0.7,0.5 61z=2np,0.7,0.5 620=2np.0.6,0.7,0.r 621=2np,0.7,0.r
            622=2np.0.6,0.7,0.d 623=2np,0.7,0.d 624=2np.0.6,0.y,0.7 625=2np,0.y,0.7 626=2np.0.6,0.6,0.4 627=2np,0.6,0.4
            628=2np.0.6,0.6,0.5 629=2np,0.6,0.5 62a=2np.0.6,0.6,0.r 62b=2np,0.6,0.r 62c=2np.0.6,0.6,0.d 62d=2np,0.6,0.d
            62e=2np.0.6,0.y,0.6 62f=2np,0.y,0.6 62g=2p0.0.6,0.y 62h=2p0,0.y 62i=2p0.0.6,0.r 62j=2p0,0.r 62k=2p0.0.6,0.d
            62l=2p0,0.d 62m=2p0.0.6,0.7,0.4 62n=2p0,0.7,0.4 62o=2p0.0.6,0.7,0.5 62p=2p0,0.7,0.5 62q=2p0.0.6,0.7,0.r
            62r=2p0,0.7,0.r 62s=2p0.0.6,0.7,0.d 62t=2p0,0.7,0.d 62u=2p0.0.6,0.y,0.7 62v=2p0,0.y,0.7 62w=2qk.0.6,0.r
            62x=2qk,0.r 62y=2qk.0.6,0.y 62z=2qk,0.y 630=2sl.0.6,0.y 631=2sl,0.y 632=2sl.0.6,0.r 633=2sl,0.r
            634=2sl.0.6,0.7,0.4 635=2sl,0.7,0.4 636=2sl.0.6,0.7,0.5 637=2sl,0.7,0.5 638=2sl.0.6,0.7,0.r 639=2sl,0.7,0.r
            63a=2sl.0.6,0.7,0.d 63b=2sl,0.7,0.d 63c=2sl.0.6,0.y,0.7 63d=2sl,0.y,0.7 63e=2sl.0.6,0.v,0.4 63f=2sl,0.v,0.4
            63g=2sl.0.6,0.v,0.5 63h=2sl,0.v,0.5 63i=2sl.0.6,0.v,0.r 63j=2sl,0.v,0.r 63k=2sl.0.6,0.v,0.d 63l=2sl,0.v,0.d
            63m=2sl.0.6,0.v,0.y 63n=2sl,0.v,0.y 63o=2vi.0.6,0.y 63p=2vi,0.y 63q=2vi.0.6,0.r 63r=2vi,0.r
            63s=2vi.0.6,0.v,0.4 63t=2vi,0.v,0.4 63u=2vi.0.6,0.v,0.5 63v=2vi,0.v,0.5 63w=2vi.0.6,0.v,0.r 63x=2vi,0.v,0.r
            63y=2vi.0.6,0.v,0.d 63z=2vi,0.v,0.d 640=2vi.0.6,0.v,0.y 641=2vi,0.v,0.y 642=2wt.0.6,0.5 643=2wt,0.5
            644=2wt.0.6,0.y 645=2wt,0.y 646=2wt.0.6,0.r 647=2wt,0.r 648=2wt.0.6,0.d 649=2wt,0.d 64a=2rc.0.8,2rc.0.8
            64b=2rc.0.2,2rc.0.2 64c=2wd.0.6 64d=2wd 64e=2wx.0.6 64f=2wx 64g=2yq,0.2 64h=2yq,0.3 64i=2yq,0.2,0.5
            64j=2yq,0.3,0.5 64k=2yq,0.2,0.4 64l=2yq,0.3,0.4 64m=2yq,0.2,0.a 64n=2yq,0.3,0.a 64o=2yq.0.6,0.2
            64p=2yq.0.6,0.3 64q=2yq.0.6,0.2,0.5 64r=2yq.0.6,0.3,0.5 64s=2yq.0.6,0.2,0.4 64t=2yq.0.6,0.3,0.4
            64u=2yq.0.6,0.2,0.a 64v=2yq.0.6,0.3,0.a 64w=2yv,0.2 64x=2yv,0.3 64y=2yv,0.2,0.5 64z=2yv,0.3,0.5
            650=2yv,0.2,0.4 651=2yv,0.3,0.4 654=2yv.0.6,0.2 655=2yv.0.6,0.3 656=2yv.0.6,0.2,0.5 657=2yv.0.6,0.3,0.5
            658=2yv.0.6,0.2,0.4 659=2yv.0.6,0.3,0.4 65c=2z1,0.2 65d=2z1,0.3 65e=2z1,0.2,0.5 65f=2z1,0.3,0.5
            65g=2z1,0.2,0.4 65h=2z1,0.3,0.4 65i=2z1,0.2,0.a 65j=2z1,0.3,0.a 65k=2z1.0.6,0.2 65l=2z1.0.6,0.3
            65m=2z1.0.6,0.2,0.5 65n=2z1.0.6,0.3,0.5 65o=2z1.0.6,0.2,0.4 65p=2z1.0.6,0.3,0.4 65q=2z1.0.6,0.2,0.a
            65r=2z1.0.6,0.3,0.a 65s=2z3,0.2 65t=2z3,0.3 65u=2z3,0.2,0.5 65v=2z3,0.3,0.5 65w=2z3,0.2,0.4 65x=2z3,0.3,0.4
            65y=2z3,0.2,0.a 65z=2z3,0.3,0.a 660=2z3.0.6,0.2 661=2z3.0.6,0.3 662=2z3.0.6,0.2,0.5 663=2z3.0.6,0.3,0.5
            664=2z3.0.6,0.2,0.4 665=2z3.0.6,0.3,0.4 666=2z3.0.6,0.2,0.a 667=2z3.0.6,0.3,0.a 668=2zb,0.2 669=2zb,0.3
            66a=2zb,0.2,0.5 66b=2zb,0.3,0.5 66c=2zb,0.2,0.4 66d=2zb,0.3,0.4 66g=2zb.0.6,0.2 66h=2zb.0.6,0.3
            66i=2zb.0.6,0.2,0.5 66j=2zb.0.6,0.3,0.5 66k=2zb.0.6,0.2,0.4 66l=2zb.0.6,0.3,0.4 66o=2zp,0.2 66p=2zp,0.3
            66q=2zp,0.2,0.5 66r=2zp,0.3,0.5 66s=2zp,0.2,0.4 66t=2zp,0.3,0.4 66u=2zp,0.2,0.a 66v=2zp,0.3,0.a
            66x=2zp.0.6,0.3 66z=2zp.0.6,0.3,0.5 671=2zp.0.6,0.3,0.4 673=2zp.0.6,0.3,0.a 674=2zu,0.2 675=2zu,0.3
            676=2zu,0.2,0.5 677=2zu,0.3,0.5 678=2zu,0.2,0.4 679=2zu,0.3,0.4 67a=2zu,0.2,0.a 67b=2zu,0.3,0.a
            67c=2zu.0.6,0.2 67d=2zu.0.6,0.3 67e=2zu.0.6,0.2,0.5 67f=2zu.0.6,0.3,0.5 67g=2zu.0.6,0.2,0.4
            67h=2zu.0.6,0.3,0.4 67i=2zu.0.6,0.2,0.a 67j=2zu.0.6,0.3,0.a 67k=2yq,0.5 67l=2yq,0.4 67m=2yv,0.5 67n=2yv,0.4
            67o=2z1,0.5 67p=2z1,0.4 67q=2z3,0.5 67r=2z3,0.4 67s=2zb,0.5 67t=2zb,0.4 67u=2zp,0.5 67v=2zp,0.4 67w=2zu,0.5
            67x=2zu,0.4 680=2yq,0.2,0.18 681=2yq,0.3,0.18 682=2yq,0.2,0.5,0.18 683=2yq,0.3,0.5,0.18 684=2yq,0.2,0.4,0.18
            685=2yq,0.3,0.4,0.18 686=2yq,0.2,0.a,0.18 687=2yq,0.3,0.a,0.18 688=2yq.0.6,0.2,0.18 689=2yq.0.6,0.3,0.18
            68a=2yq.0.6,0.2,0.5,0.18 68b=2yq.0.6,0.3,0.5,0.18 68c=2yq.0.6,0.2,0.4,0.18 68d=2yq.0.6,0.3,0.4,0.18
            68e=2yq.0.6,0.2,0.a,0.18 68f=2yq.0.6,0.3,0.a,0.18 68g=2z1,0.2,0.18 68h=2z1,0.3,0.18 68i=2z1,0.2,0.5,0.18
            68j=2z1,0.3,0.5,0.18 68k=2z1,0.2,0.4,0.18 68l=2z1,0.3,0.4,0.18 68m=2z1,0.2,0.a,0.18 68n=2z1,0.3,0.a,0.18
            68o=2z1.0.6,0.2,0.18 68p=2z1.0.6,0.3,0.18 68q=2z1.0.6,0.2,0.5,0.18 68r=2z1.0.6,0.3,0.5,0.18
            68s=2z1.0.6,0.2,0.4,0.18 68t=2z1.0.6,0.3,0.4,0.18 68u=2z1.0.6,0.2,0.a,0.18 68v=2z1.0.6,0.3,0.a,0.18
            68w=2zu,0.2,0.18 68x=2zu,0.3,0.18 68y=2zu,0.2,0.5,0.18 68z=2zu,0.3,0.5,0.18 690=2zu,0.2,0.4,0.18
            691=2zu,0.3,0.4,0.18 692=2zu,0.2,0.a,0.18 693=2zu,0.3,0.a,0.18 694=2zu.0.6,0.2,0.18 695=2zu.0.6,0.3,0.18
            696=2zu.0.6,0.2,0.5,0.18 697=2zu.0.6,0.3,0.5,0.18 698=2zu.0.6,0.2,0.4,0.18 699=2zu.0.6,0.3,0.4,0.18
            69a=2zu.0.6,0.2,0.a,0.18 69b=2zu.0.6,0.3,0.a,0.18 69c=2yq,0.6 69d=2yq,0.i 69e=2yq,0.5,0.18 69f=2yq,0.18
            69g=2yq,0.4,0.18 69i=2yq,0.a 69j=2yq,0.a,0.18 69k=2yq.0.6,0.6 69l=2yq.0.6,0.i 69m=2yq.0.6,0.5
            69n=2yq.0.6,0.4 69o=2yq.0.6,0.18 69p=ee 69q=2z3 69r=ee 69s=eg 69t=e9,0.a 69u=2z1,0.5,0.18 69v=2z1,0.18
            69w=2z1,0.4,0.18 69y=2z1,0.a 69z=2z1,0.a,0.18 6a0=2yv.0.6,0.5 6a1=2yv.0.6,0.4 6a2=2z1.0.6,0.5
            6a3=2z1.0.6,0.4 6a4=2z1.0.6,0.18 6a5=ee,0.5 6a6=ee,0.4 6a7=ee,0.a 6a8=2z3,0.6 6a9=2z3,0.i 6aa=2z3,0.b,0.5
            6ab=2z3,0.b,0.4 6ae=2z3,0.a 6af=2z3,0.b,0.a 6ag=2z3.0.6,0.6 6ah=2z3.0.6,0.i 6ai=2z3.0.6,0.5 6aj=2z3.0.6,0.4
            6al=ef,0.5 6am=ef,0.4 6an=ef,0.a 6ao=2zp,0.6 6ap=2zp,0.i 6aq=2zp,0.b,0.5 6ar=2zp,0.b,0.4 6as=2zh,0.2
            6at=2zh,0.3 6au=2zp,0.a 6av=2zp,0.b,0.a 6aw=2zp.0.6,0.6 6ax=2zp.0.6,0.i 6ay=2zp.0.6,0.5 6az=2zp.0.6,0.4
            6b0=2zh.0.6,0.3 6b1=e9,0.5 6b2=e9,0.4 6b3=e2 6b6=2zu,0.5,0.18 6b7=2zu,0.18 6b8=2zu,0.4,0.18 6ba=2zu,0.a
            6bb=2zu,0.a,0.18 6bc=2zb.0.6,0.5 6bd=2zb.0.6,0.4 6be=2zu.0.6,0.5 6bf=2zu.0.6,0.4 6bg=2zu.0.6,0.18 6bh=e3
            6bi=ef 6bk=9.0.2 6bl=9.0.2 6bm=9.0.2 6bn=9.0.2 6bo=9.0.2 6bp=9.0.2 6bq=9.0.2 6br=9.0.p 6bs=9.0.2 6bt=9.0.2
            6bu=9.0.2 6bv= 6bw= 6bx= 6by= 6bz= 6c0=j 6c1=j.0.p 6c2*4=k 6c6=9b 6c7=c 6c8*4=5u 6cc*4=61 6cg*2=a6 6ci*2=ac
            6ck=3c.0.2 6cl=3c.0.2,3c.0.2 6cm=3c.0.2,3c.0.2,3c.0.2 6cn=ae 6co*2=7 6cq= 6cr= 6cs= 6ct= 6cu= 6cv=9.0.p
            6cw=a2 6cx=a4 6cy=ai 6cz=ai.0.2,ai.0.2 6d0=ai.0.2,ai.0.2,ai.0.2 6d1=aj 6d2=aj.0.2,aj.0.2
            6d3=aj.0.2,aj.0.2,aj.0.2 6d4=am 6d5*2=5y 6d7=an 6d8=2s.0.2,2s.0.2 6d9=3a 6da=a 6db=ao 6dc=aq 6dd*2=as 6df=af
            6dg=pq 6dh*2=6n 6dj=2x.0.2,2x.0.2 6dk=2x.0.2,2s.0.2 6dl=2s.0.2,2x.0.2 6dm=9x 6dn=9k 6do*2=ag 6dq=9p 6dr=1l
            6ds=ar 6dt=9q 6du=pm 6dv=q 6dw=ap 6dx*2=5c 6dz=ai.0.2,ai.0.2,ai.0.2,ai.0.2 6e0*7=5e 6e7=9.0.2 6e8= 6e9= 6ea=
            6eb= 6ec= 6ee= 6ef= 6eg= 6eh= 6ei= 6ej= 6ek= 6el= 6em= 6en= 6eo=2nf.0.i 6ep=2qk.0.i 6es*6=2nj.0.i 6ey=pa.0.i
            6ez=pl.0.i 6f0=pf.0.i 6f1*2=6b.0.i 6f3=2s6.0.i 6f4*a=2nf.0.j 6fe=pa.0.j 6ff=pl.0.j 6fg=pf.0.j 6fh*2=6b.0.j
            6fk=2np.0.j 6fl=2p0.0.j 6fm=2sl.0.j 6fn=2wk.0.j 6fo=2pa.0.j 6fp=2q8.0.j 6fq=2r3.0.j 6fr=2rc.0.j 6fs=2rx.0.j
            """, """
            6ft=2s6.0.j 6fu=2te.0.j 6fv=2ur.0.j 6fw=2v7.0.j 6g0*8=2mk 6g8=2tx.0.8,2ur.0.2 6g9*n=2ms 6hc=0.6h 6hd=0.6i
            6he=0.6j 6hf=0.6j 6hg=0.6k 6hh=0.6l 6hi=0.6m 6hj=0.6n 6hk=0.l 6hl=0.l 6hm=0.l 6hn=0.6o 6ho=0.6p 6hp=0.m
            6hq=0.m 6hr=0.m 6hs=0.m 6ht=0.6q 6hu=0.m 6hv=0.m 6hw=0.m 6hx=0.l 6hy=0.6r 6hz=0.6s 6i0=0.6t 6i1=0.6u 6i2=0.l
            6i3=0.l 6i4=0.k 6i5=0.k 6i6=0.k 6i7=0.k 6i8=0.j 6io=2np.0.2,9t.0.2,2oe.0.2 6ip=2np.0.2,9t.0.2,2ur.0.2
            6iq=2oe.0.9 6ir=hc.0.2,2oe.0.8 6is=la 6it=2oe.0.2,9t.0.2,2sl.0.2 6iu=2oe.0.2,9t.0.2,2vi.0.2 6iv=2pc.0.8
            6iw=lb 6ix=hc.0.2,2pn.0.8 6iy=2pw.0.3 6iz=2q8.0.9 6j0=2q8.0.9 6j1=2q8.0.9 6j2=2q8.0.3 6j3=2q8,0.p
            6j4=2qk.0.9 6j5=2qk.0.9 6j6=2rc.0.9 6j7=2rc.0.3 6j8=lc 6j9=2s6.0.9 6ja=2s6.0.8,2sl.0.2 6jb*2=ld 6jd=2te.0.9
            6je=2tq.0.9 6jf=2tx.0.9 6jg=2tx.0.9 6jh=2tx.0.9 6ji*2=lf 6jk=2ur.0.i,2rx.0.i 6jl=2v7.0.8,2p0.0.8,2rc.0.8
            6jm=2v7.0.i,2rx.0.i 6jn=lh 6jo=2x0.0.9 6jp=li 6jq=2zu.0.6 6jr=lj 6js=2x0.0.9 6jt=lk 6ju=2r3.0.6
            6jv=2np.0.6,0.9 6jw=2o3.0.9 6jx=2oe.0.9 6jy=ll 6jz=2p0.0.3 6k0=2p0.0.9 6k1=2pn.0.9 6k2=2pu.0.6 6k3=2rx.0.9
            6k4=2sl.0.3 6k5*4=3au.0.2 6k9=2qk.0.3 6ka=lm 6kb=2pn.0.8,2np.0.8,2wk.0.8 6kc=2zc.0.3 6kd=2ys.0.3 6ke=2ys.0.9
            6kf=2zc.0.9 6kg=p9.0.3 6kh*4=ln 6kl=2on.0.9 6km=2on.0.3 6kn=2p0.0.3 6ko=2qk.0.3 6kp=2qw.0.3 6kq=lr 6kr=tl
            6ks=ls 6kt=2np.0.8,9t.0.2,2ur.0.8 6ku=2pu 6kv=lt 6kw=2ng.0.s,pq.0.s,2nm.0.s 6kx=2ng.0.s,pq.0.s,2no.0.s
            6ky=2ng.0.s,pq.0.s,2ng.0.s,2nf.0.s 6kz=2ng.0.s,pq.0.s,2ni.0.s 6l0=2nh.0.s,pq.0.s,2ni.0.s
            6l1=2ng.0.s,pq.0.s,2nk.0.s 6l2=2nh.0.s,pq.0.s,2nk.0.s 6l3=2ni.0.s,pq.0.s,2nk.0.s 6l4=2nj.0.s,pq.0.s,2nk.0.s
            6l5=2ng.0.s,pq.0.s,2nl.0.s 6l6=2nk.0.s,pq.0.s,2nl.0.s 6l7=2ng.0.s,pq.0.s,2nn.0.s 6l8=2ni.0.s,pq.0.s,2nn.0.s
            6l9=2nk.0.s,pq.0.s,2nn.0.s 6la=2nm.0.s,pq.0.s,2nn.0.s 6lb=2ng.0.s,pq.0.s 6lc=2qk.0.8 6ld=2qk.0.8,2qk.0.8
            6le=2qk.0.8,2qk.0.8,2qk.0.8 6lf=2qk.0.8,2w6.0.8 6lg=2w6.0.8 6lh=2w6.0.8,2qk.0.8 6li=2w6.0.8,2qk.0.8,2qk.0.8
            6lj=2w6.0.8,2qk.0.8,2qk.0.8,2qk.0.8 6lk=2qk.0.8,2wk.0.8 6ll=2wk.0.8 6lm=2wk.0.8,2qk.0.8
            6ln=2wk.0.8,2qk.0.8,2qk.0.8 6lo=2rc.0.8 6lp=2oe.0.8 6lq=2on.0.8 6lr=2rx.0.8 6ls=2qk.0.2 6lt=2qk.0.2,2qk.0.2
            6lu=2qk.0.2,2qk.0.2,2qk.0.2 6lv=2qk.0.2,2w6.0.2 6lw=2w6.0.2 6lx=2w6.0.2,2qk.0.2 6ly=2w6.0.2,2qk.0.2,2qk.0.2
            6lz=2w6.0.2,2qk.0.2,2qk.0.2,2qk.0.2 6m0=2qk.0.2,2wk.0.2 6m1=2wk.0.2 6m2=2wk.0.2,2qk.0.2
            6m3=2wk.0.2,2qk.0.2,2qk.0.2 6m4=2rc.0.2 6m5=2oe.0.2 6m6=2on.0.2 6m7=2rx.0.2 6m8*3=2lb 6mb=2ol.0.6 6mc=2ol
            6md=2nl 6me*3=2le 6mh=2nf.0.s,pq.0.s,2ni.0.s 6mi*2=lu 6mo=lw 6mp=ly 6mq=lx 6mr*7=lz 6my=lw,0.f 6mz=lx,0.f
            6n0*i=m6 6ni=m0,0.f 6nj*u=mo 6od=ni,0.f 6oe=nm,0.f 6of=nk,0.f 6og*1g=ni 6pw=ox,0.f 6px*4=oy 6q1=p1,0.f
            6q2*2=p2 6q4=p3,0.f 6q5=p4 6q6*4=p6 6qa=pl 6qb*3=pn 6qe*6=pr 6qk=py 6ql*7=q0 6qs=q6,0.f 6qt=q7 6qu=q7,0.f
            6qv*5=q8 6r0=qc.0.2,qc.0.2 6r1=qc.0.2,qc.0.2,qc.0.2 6r2=qd 6r3=qd.0.2,qd.0.2 6r4=qd.0.2,qd.0.2,qd.0.2
            6r5*g=qe 6rl=qp,0.f 6rm*2=qu 6ro=qv,0.f 6rp*2=qw 6rr=qw,0.f 6rs=qy 6rt=qy,0.f 6ru*m=qz 6sg=pf,0.f 6sh=rl
            6si=rl,0.f 6sj*a=rm 6st=r2,0.f 6su=pe,0.f 6sv=pg,0.f 6sw=rn,0.f 6sx=ro,0.f 6sy*2=rw 6t0=rw,0.f 6t1=rx,0.f
            6t2*2=ry 6t4=ry,0.f 6t5=rz,0.f 6t6*6=s0 6tc=s0,0.f 6td=s1,0.f 6te*2=s6 6tg=s6,0.f 6th=s7,0.f 6ti*2=s8
            6tk=s8,0.f 6tl=s9,0.f 6tm*y=sa 6uk=sy,0.f 6ul=t4,0.f 6um=t5,0.f 6un=t7,0.f 6uo*d=t8 6v1*z=tm 6w0=s2,0.f
            6w1=s3,0.f 6w2=sh,0.f 6w3=si,0.f 6w4*6=ul 6wa=ta,0.f 6wb=tb,0.f 6wc=tc,0.f 6wd=td,0.f 6we*q=ur 6x4*4=6p
            6x8*t=vh 6y1*2=8r 6y3*70=wa 75s*b=13a 76o*9=2ng.0.4 76x=2ng.0.4,2nf.0.4 76y=2ng.0.4,2ng.0.4
            76z=2ng.0.4,2nh.0.4 770=2ng.0.4,2ni.0.4 771=2ng.0.4,2nj.0.4 772=2ng.0.4,2nk.0.4 773=2ng.0.4,2nl.0.4
            774=2ng.0.4,2nm.0.4 775=2ng.0.4,2nn.0.4 776=2ng.0.4,2no.0.4 777=2nh.0.4,2nf.0.4 778=6b.0.2,2ng.0.2,6c.0.2
            779=6b.0.2,2nh.0.2,6c.0.2 77a=6b.0.2,2ni.0.2,6c.0.2 77b=6b.0.2,2nj.0.2,6c.0.2 77c=6b.0.2,2nk.0.2,6c.0.2
            77d=6b.0.2,2nl.0.2,6c.0.2 77e=6b.0.2,2nm.0.2,6c.0.2 77f=6b.0.2,2nn.0.2,6c.0.2 77g=6b.0.2,2no.0.2,6c.0.2
            77h=6b.0.2,2ng.0.2,2nf.0.2,6c.0.2 77i=6b.0.2,2ng.0.2,2ng.0.2,6c.0.2 77j=6b.0.2,2ng.0.2,2nh.0.2,6c.0.2
            77k=6b.0.2,2ng.0.2,2ni.0.2,6c.0.2 77l=6b.0.2,2ng.0.2,2nj.0.2,6c.0.2 77m=6b.0.2,2ng.0.2,2nk.0.2,6c.0.2
            77n=6b.0.2,2ng.0.2,2nl.0.2,6c.0.2 77o=6b.0.2,2ng.0.2,2nm.0.2,6c.0.2 77p=6b.0.2,2ng.0.2,2nn.0.2,6c.0.2
            77q=6b.0.2,2ng.0.2,2no.0.2,6c.0.2 77r=6b.0.2,2nh.0.2,2nf.0.2,6c.0.2 77s=2ng.0.2,3c.0.2 77t=2nh.0.2,3c.0.2
            77u=2ni.0.2,3c.0.2 77v=2nj.0.2,3c.0.2 77w=2nk.0.2,3c.0.2 77x=2nl.0.2,3c.0.2 77y=2nm.0.2,3c.0.2
            77z=2nn.0.2,3c.0.2 780=2no.0.2,3c.0.2 781=2ng.0.2,2nf.0.2,3c.0.2 782=2ng.0.2,2ng.0.2,3c.0.2
            783=2ng.0.2,2nh.0.2,3c.0.2 784=2ng.0.2,2ni.0.2,3c.0.2 785=2ng.0.2,2nj.0.2,3c.0.2 786=2ng.0.2,2nk.0.2,3c.0.2
            787=2ng.0.2,2nl.0.2,3c.0.2 788=2ng.0.2,2nm.0.2,3c.0.2 789=2ng.0.2,2nn.0.2,3c.0.2 78a=2ng.0.2,2no.0.2,3c.0.2
            78b=2nh.0.2,2nf.0.2,3c.0.2 78c=6b.0.2,2np.0.2,6c.0.2 78d=6b.0.2,2o3.0.2,6c.0.2 78e=6b.0.2,2oe.0.2,6c.0.2
            78f=6b.0.2,2on.0.2,6c.0.2 78g=6b.0.2,2p0.0.2,6c.0.2 78h=6b.0.2,2pn.0.2,6c.0.2 78i=6b.0.2,2pw.0.2,6c.0.2
            78j=6b.0.2,2q8.0.2,6c.0.2 78k=6b.0.2,2qk.0.2,6c.0.2 78l=6b.0.2,2qw.0.2,6c.0.2 78m=6b.0.2,2r3.0.2,6c.0.2
            78n=6b.0.2,2rc.0.2,6c.0.2 78o=6b.0.2,2rx.0.2,6c.0.2 78p=6b.0.2,2s6.0.2,6c.0.2 78q=6b.0.2,2sl.0.2,6c.0.2
            78r=6b.0.2,2te.0.2,6c.0.2 78s=6b.0.2,2tq.0.2,6c.0.2 78t=6b.0.2,2tx.0.2,6c.0.2 78u=6b.0.2,2ur.0.2,6c.0.2
            78v=6b.0.2,2v7.0.2,6c.0.2 78w=6b.0.2,2vi.0.2,6c.0.2 78x=6b.0.2,2w6.0.2,6c.0.2 78y=6b.0.2,2wf.0.2,6c.0.2
            78z=6b.0.2,2wk.0.2,6c.0.2 790=6b.0.2,2wt.0.2,6c.0.2 791=6b.0.2,2x0.0.2,6c.0.2 792=2np.0.a 793=2o3.0.a
            794=2oe.0.a 795=2on.0.a 796=2p0.0.a 797=2pn.0.a 798=2pw.0.a 799=2q8.0.a 79a=2qk.0.a 79b=2qw.0.a 79c=2r3.0.a
            79d=2rc.0.a 79e=2rx.0.a 79f=2s6.0.a 79g=2sl.0.a 79h=2te.0.a 79i=2tq.0.a 79j=2tx.0.a 79k=2ur.0.a 79l=2v7.0.a
            79m=2vi.0.a 79n=2w6.0.a 79o=2wf.0.a 79p=2wk.0.a 79q=2wt.0.a 79r=2x0.0.a 79s=2np.0.4 79t=2o3.0.4 79u=2oe.0.4
            79v=2on.0.4 79w=2p0.0.4 79x=2pn.0.4 79y=2pw.0.4 79z=2q8.0.4 7a0=2qk.0.4 7a1=2qw.0.4 7a2=2r3.0.4 7a3=2rc.0.4
            7a4=2rx.0.4 7a5=2s6.0.4 7a6=2sl.0.4 7a7=2te.0.4 7a8=2tq.0.4 7a9=2tx.0.4 7aa=2ur.0.4 7ab=2v7.0.4 7ac=2vi.0.4
            7ad=2w6.0.4 7ae=2wf.0.4 7af=2wk.0.4 7ag=2wt.0.4 7ah=2x0.0.4 7ai=2nf.0.4 7aj=2ng.0.4,2ng.0.4
            7ak=2ng.0.4,2nh.0.4 7al=2ng.0.4,2ni.0.4 7am=2ng.0.4,2nj.0.4 7an=2ng.0.4,2nk.0.4 7ao=2ng.0.4,2nl.0.4
            7ap=2ng.0.4,2nm.0.4 7aq=2ng.0.4,2nn.0.4 7ar=2ng.0.4,2no.0.4 7as=2nh.0.4,2nf.0.4 7at*9=2ng.0.4
            7b2=2ng.0.4,2nf.0.4 7b3=2nf.0.4 7b4*8g=13l 7jk*8=2eq 7js*1h=1c1 7l9*3=2i9 7lc*q=1di 7m2*6=2ek 7m8*41=1e8
            7q9*1z=1ib 7s8*e=7t 7sm*9=2ng.0.4 7sv=2ng.0.4,2nf.0.4 7sw*9=2ng.0.4 7t5=2ng.0.4,2nf.0.4 7t6*9=2ng.0.4
            7tf=2ng.0.4,2nf.0.4 7tg*1d=1ka 7ut*2=7h 7uv*v=1ln 7vq*a=7j 7w0*g=1mi 7wg*74=27g 83k*3n=1my 877*m=6v
            87t*1r=1ql 89k*4=9d 89o*w=1sc 8ak*2=6t 8am*e=1t8 8b0=qc.0.2,qc.0.2,qc.0.2,qc.0.2 8b1*2v=1tm
            8dw=1p.0.2,1p.0.2,pf.0.2 8dx=pf.0.2,pf.0.2 8dy=pf.0.2,pf.0.2,pf.0.2 8dz*2t=1wh 8gs=1za,0.f 8gt*47=1za
            8l2*w=23h 8lz*2x=24d 8ow*1b=360.0.6 8q8*1b=360 8rk=2ri.0.6 8rl=2ri 8rm=2rj.0.6 8rn=2tg.0.6 8ro=2uc.0.6
            8rp=2nr 8rq=2va 8rr=2qd.0.6 8rs=2qd 8rt=2r7.0.6 8ru=2r7 8rv=2x9.0.6 8rw=2x9 8rx=2ny.0.6 8ry=2s1.0.6
            8rz=2nx.0.6 8s0=2o1.0.6 8s1=2wb 8s2=2wi.0.6 8s3=2wi 8s4=2wc 8s5=2qe.0.6 8s6=2qe 8s7=2tp 8s8=2p7 8s9=2ua
            8sa=2t7 8sb=2p9 8sc=2qw.0.j 8sd=2w6.0.r 8se=2ux.0.6 8sf=2x8.0.6 8sg=2zz.0.6 8sh=2zz 8si=300.0.6 8sj=300
            8sk=301.0.6 8sl=301 8sm=302.0.6 8sn=302 8so=303.0.6 8sp=303 8sq=305.0.6 8sr=305 8ss=306.0.6 8st=306
            8su=307.0.6 8sv=307 8sw=308.0.6 8sx=308 8sy=309.0.6 8sz=309 8t0=30a.0.6 8t1=30a 8t2=30c.0.6 8t3=30c
            8t4=30d.0.6 8t5=30d 8t6=30e.0.6 8t7=30e 8t8=30h.0.6 8t9=30h 8ta=30i.0.6 8tb=30i 8tc=30j.0.6 8td=30j
            8te=30k.0.6 8tf=30k 8tg=30l.0.6 8th=30l 8ti=30m.0.6 8tj=30m 8tk=30n.0.6 8tl=30n 8tm=30o.0.6 8tn=30o
            8to=30p.0.6 8tp=30p 8tq=30q.0.6 8tr=30q 8ts=30r.0.6 8tt=30r 8tu=31i.0.6 8tv=31i 8tw=31j.0.6 8tx=31j
            8ty=304.0.6 8tz=304 8u0=30b.0.6 8u1=30b 8u2=30f.0.6 8u3=30f 8u4=30g.0.6 8u5=30g 8u6=30s.0.6 8u7=30s
            8u8=30t.0.6 8u9=30t 8ua=30w.0.6 8ub=30w 8uc=30x.0.6 8ud=30x 8ue=30y.0.6 8uf=30y 8ug=312.0.6 8uh=312
            8ui=314.0.6 8uj=314 8uk=315.0.6 8ul=315 8um=316.0.6 8un=316 8uo=317.0.6 8up=317 8uq=318.0.6 8ur=318
            8us=319.0.6 8ut=319 8uu=31c.0.6 8uv=31c 8uw=31e.0.6 8ux=31e 8uy=31f.0.6 8uz=31f 8v0=31g.0.6 8v1=31g
            8v2=31k.0.6 8v3=31k 8v4=31l.0.6 8v5=31l 8v6=31m.0.6 8v7=31m 8v8=30a.0.2,2zz.0.2,309.0.2 8v9*6=27a
            8vf=30v.0.6 8vg=30v 8vh=31b.0.6 8vi=31b 8vj=0.j 8vk=0.3 8vl=0.2 8vm=311.0.6 8vn=311 8vt=3m 8vu*2=35 8vw=5q
            8vx=2lh 8vy=3n 8vz=5r 8w0=37c 8w1=37e 8w2=37g 8w3=37i 8w4=37k 8w5=37m 8w6=37o 8w7=37s 8w8=37u 8w9=37w
            8wa=37y 8wb=380 8wc=382 8wd=386 8we=388 8wf=38a 8wg=38c 8wh=38e 8wi=38g 8wj=38k 8wk=38m 8wl=38o 8wm=38q
            8wn=38s 8wo=38u 8wp=38w 8wq=38y 8wr=390 8ws=392 8wt=394 8wu=396 8wv=39a 8ww=39c 8wx=37q 8wy=384 8wz=38i
            8x0=398 8x1=39e 8x3=39h 8x9=39m 8xc*c=3mj 8xo*o=3mw 8yc*i=3nl 8yu=3mv 8yv=3nk 8z3=3o3 8z4=dr 8zj= 8zk=3ok
            8zl=3p5 8zm=3pm 8zn=3pv 8zo=3qa 8zp=3rc 8zq=3rt 8zr=3s2 8zs=3so 8zt=3sx 8zu=3t6 8zv=3uj 8zw=3ve 8zx=3vt
            8zy=3w2 8zz=3x0 900=3x9 901=3xp 902=3z1 903*4=3wo 90g*7=3z5 90o*7=3zc 90w*7=3zj 914*7=3zq 91c*7=3zx
            91k*7=404 91s*7=40b 920*7=40i 928*3=31q.0.2 92b=31x.0.2 92c=326.0.2 92d=32a.0.2 92e=32s.0.2 92f=330.0.2
            92g=33a.0.2 92h=33d.0.2 92i=33m.0.2 92j=33o.0.2 92k=33s.0.2 92l=33v.0.2 92m=33y.0.2 92n=34a.0.2 92o=34m.0.2
            92p=34r.0.2 92q=351.0.2 92r=353.0.2 92s=35u.0.2 92t=33v.0.2,33y.0.2 92u=31n.0.2 92v=324.0.2 92w=32r.0.2
            92x=347.0.2 92y=35c.0.2 92z=35f.0.2 930=35h.0.2 931=35l.0.2 932=35n.0.2 933=35r.0.2 934*2=au 936*4=87
            93a*3=aw 93d*2=8b 93f=az 93g*2=8d 93i*9=b0 93r=s 93s=3b 93t=5s 93u*2=b9 93w*2=8f 93y*2=bb 940*a=8h 94a*4=5l
            94e=2z 94f=355 94g=3o 94h=3v 94i=10 94j=3w 94k=z 94l=1m 94m*3=a8 94p=9i 94q*2=o 94s=3p 94t=5p 94u=9c 94v=9m
            94w=t 94x=11 94y=65 94z=r 950*5=bd 955=1o 956=9v 957=ab 958=12 959=9l 95a*2=13 95c*2=1i9 95e=9y 9gw*c=2ic
            9hc=9.0.1 9hd=1g 9he=3t 9hf=ak 9hg=2jo 9hh=2lv 9hi=72o.0.2,73a.0.2 9hj=2nf 9hk*a=8r 9hu*2=2jp 9hw*8=91 9i4=u
            9i5*3=66 9i8=2jr 9i9*9=2ng 9ii=0.69 9ij=0.6a 9ik=0.6b 9il=0.6c 9im=0.6d 9in=0.6e 9io=v 9ip=2lx 9iq=2lx,0.n
            9ir=2ly 9is=2ly,0.n 9it=2lz 9iu=2jp.0.2 9iv=2js 9iz=2lw 9j0=737.0.2,72p.0.2 9j1=al 9j2*2=2jt 9j5=72d.0.b
            9j6=72d.0.c 9j7=72e.0.b 9j8=72e.0.c 9j9=72f.0.b 9ja=72f.0.c 9jb=72g.0.b 9jc=72g.0.c 9jd=72h.0.b
            9je*2=72h.0.c 9jg=72i.0.c,0.n 9jh=72j.0.c 9ji=72j.0.c,0.n 9jj=72k.0.c 9jk=72k.0.c,0.n 9jl=72l.0.c
            9jm=72l.0.c,0.n 9jn=72m.0.c 9jo=72m.0.c,0.n 9jp=72n.0.c 9jq=72n.0.c,0.n 9jr=72o.0.c 9js=72o.0.c,0.n
            9jt=72p.0.c 9ju=72p.0.c,0.n 9jv=72q.0.c 9jw=72q.0.c,0.n 9jx=72r.0.c 9jy=72r.0.c,0.n 9jz=72s.0.c
            9k0=72s.0.c,0.n 9k1=72t.0.c 9k2=72t.0.c,0.n 9k3=72u.0.b 9k4=72u.0.c 9k5=72u.0.c,0.n 9k6=72v.0.c
            9k7=72v.0.c,0.n 9k8=72w.0.c 9k9=72w.0.c,0.n 9ka*6=72x.0.c 9kg=732.0.c,0.n 9kh=732.0.c,0.o 9ki=733.0.c
            9kj=733.0.c,0.n 9kk=733.0.c,0.o 9kl=734.0.c 9km=734.0.c,0.n 9kn=734.0.c,0.o 9ko=735.0.c 9kp=735.0.c,0.n
            9kq=735.0.c,0.o 9kr=736.0.c 9ks=736.0.c,0.n 9kt=736.0.c,0.o 9ku*5=737.0.c 9kz=73c.0.b 9l0=73c.0.c
            9l1=73d.0.b 9l2=73d.0.c 9l3=73e.0.b 9l4*6=73e.0.c 9la=73k.0.b 9lb*5=73k.0.c 9lg=72f.0.c,0.n 9lh=72i.0.b
            9li=72l.0.b 9ll=0.n 9lm=0.o 9ln*2=eh 9lp=2m0 9lq=2m0,0.n 9lr=73e.0.k,73g.0.k 9ls=w 9lt=72d.0.d 9lu=72d.0.f
            9lv=72e.0.d 9lw=72e.0.f 9lx=72f.0.d 9ly=72f.0.f 9lz=72g.0.d 9m0=72g.0.f 9m1=72h.0.d 9m2*2=72h.0.f
            9m4=72i.0.f,0.n 9m5=72j.0.f 9m6=72j.0.f,0.n 9m7=72k.0.f 9m8=72k.0.f,0.n 9m9=72l.0.f 9ma=72l.0.f,0.n
            9mb=72m.0.f 9mc=72m.0.f,0.n 9md=72n.0.f 9me=72n.0.f,0.n 9mf=72o.0.f 9mg=72o.0.f,0.n 9mh=72p.0.f
            9mi=72p.0.f,0.n 9mj=72q.0.f 9mk=72q.0.f,0.n 9ml=72r.0.f 9mm=72r.0.f,0.n 9mn=72s.0.f 9mo=72s.0.f,0.n
            9mp=72t.0.f 9mq=72t.0.f,0.n 9mr=72u.0.d 9ms=72u.0.f 9mt=72u.0.f,0.n 9mu=72v.0.f 9mv=72v.0.f,0.n 9mw=72w.0.f
            9mx=72w.0.f,0.n 9my*6=72x.0.f 9n4=732.0.f,0.n 9n5=732.0.f,0.o 9n6=733.0.f 9n7=733.0.f,0.n 9n8=733.0.f,0.o
            9n9=734.0.f 9na=734.0.f,0.n 9nb=734.0.f,0.o 9nc=735.0.f 9nd=735.0.f,0.n 9ne=735.0.f,0.o 9nf=736.0.f
            9ng=736.0.f,0.n 9nh=736.0.f,0.o 9ni*5=737.0.f 9nn=73c.0.d 9no=73c.0.f 9np=73d.0.d 9nq=73d.0.f 9nr=73e.0.d
            9ns*6=73e.0.f 9ny=73k.0.d 9nz*5=73k.0.f 9o4=72f.0.f,0.n 9o5=72i.0.d 9o6=72l.0.d 9o7=73k.0.f,0.n
            9o8=73l.0.f,0.n 9o9=73m.0.f,0.n 9oa=73n.0.f,0.n 9ob=x 9oc*2=2m1 9oe=2m2,0.n 9of=72m.0.k,72w.0.k 9ol*3=73p
            9oo=73t 9op*3=73v 9os*3=73z 9ov*4=744 9oz*7=74b 9p6*2=74l 9p8*2=74o 9pa*7=74r 9ph=74z 9pi*4=752 9pm=73u
            9pn=742 9po=748 9pp=756 9pq=74o.0.2 9pr=73y 9pt*2=6sg.0.2 9pv=6ym.0.2 9pw=6si.0.2 9px*2=6yo.0.2
            9pz*3=6sj.0.2 9q2*6=6ys.0.2 9q8=6t6.0.2 9q9*3=6sm.0.2 9qc=6td.0.2 9qd*a=6sp.0.2 9qn*l=6vy.0.2 9r8=6vx.0.2
            9r9*2=6t0.0.2 9rb*2=6zf.0.2 9rd=6zk.0.2 9re=6zm.0.2 9rf=6zr.0.2 9rg=6zv.0.2 9rh=6zx.0.2 9ri=6t8.0.2
            9rj=701.0.2 9rk=703.0.2 9rl*2=6t9.0.2 9rn=6tc.0.2 9ro*2=6te.0.2 9rq=6tj.0.2 9rr=6tl.0.2 9rs*5=6tn.0.2
            9rx=6tu.0.2 9ry=6ty.0.2 9rz=6u8.0.2 9s0=6uf.0.2 9s1=6uk.0.2 9s2*2=70l.0.2 9s4*3=6uv.0.2 9s7*2=6wx.0.2
            9s9=6x1.0.2 9sa*2=6xa.0.2 9sc=6xd.0.2 9sd=6xn.0.2 9se=6xq.0.2 9sg*2=2jv 9sw=73p.0.2,0.6x.2
            9sx=74f.0.2,0.6x.2 9sy=745.0.2,0.6x.2 9sz=740.0.2,0.6x.2 9t0=74q 9t1=74q.0.2,0.6x.2 9t2=74n
            9t3=74m.0.2,0.6x.2 9t4=754.0.2,0.6y.2 9t5=74l.0.2,0.6x.2 9t6=753.0.2,0.6x.2 9t7=754.0.2,0.6x.2 9t8=73s
            9t9=743 9ta=74r.0.2,0.6x.2 9tb=74t.0.2,0.6x.2 9tc*2=750 9te=74y 9tf=753.0.k,0.6x.k 9tg=73q.0.n 9th=73w.0.n
            9ti=741.0.n 9tj=744.0.n 9tk*3=74i 9tn=740.0.n 9to*2=749 9tq*2=757 9ts*10=2io 9v4=72k.0.d 9v5*2=72o.0.d
            9v7=72w.0.d 9v8=72z.0.d 9v9*5=732.0.d 9ve=739.0.d 9vf*5=73f.0.d 9vk=6b.0.2,6sg.0.2,6c.0.2
            9vl=6b.0.2,6si.0.2,6c.0.2 9vm=6b.0.2,6sj.0.2,6c.0.2 9vn=6b.0.2,6sl.0.2,6c.0.2 9vo=6b.0.2,6sm.0.2,6c.0.2
            9vp=6b.0.2,6sn.0.2,6c.0.2 9vq=6b.0.2,6sp.0.2,6c.0.2 9vr=6b.0.2,6sr.0.2,6c.0.2 9vs=6b.0.2,6ss.0.2,6c.0.2
            9vt=6b.0.2,6su.0.2,6c.0.2 9vu=6b.0.2,6sv.0.2,6c.0.2 9vv=6b.0.2,6sw.0.2,6c.0.2 9vw=6b.0.2,6sx.0.2,6c.0.2
            9vx=6b.0.2,6sy.0.2,6c.0.2 9vy=6b.0.2,6sg.0.2,6vy.0.2,6c.0.2 9vz=6b.0.2,6si.0.2,6vy.0.2,6c.0.2
            9w0=6b.0.2,6sj.0.2,6vy.0.2,6c.0.2 9w1=6b.0.2,6sl.0.2,6vy.0.2,6c.0.2 9w2=6b.0.2,6sm.0.2,6vy.0.2,6c.0.2
            9w3=6b.0.2,6sn.0.2,6vy.0.2,6c.0.2 9w4=6b.0.2,6sp.0.2,6vy.0.2,6c.0.2 9w5=6b.0.2,6sr.0.2,6vy.0.2,6c.0.2
            9w6=6b.0.2,6ss.0.2,6vy.0.2,6c.0.2 9w7=6b.0.2,6su.0.2,6vy.0.2,6c.0.2 9w8=6b.0.2,6sv.0.2,6vy.0.2,6c.0.2
            9w9=6b.0.2,6sw.0.2,6vy.0.2,6c.0.2 9wa=6b.0.2,6sx.0.2,6vy.0.2,6c.0.2 9wb=6b.0.2,6sy.0.2,6vy.0.2,6c.0.2
            9wc=6b.0.2,6ss.0.2,6wb.0.2,6c.0.2 9wd=6b.0.2,6sr.0.2,6w6.0.2,6ss.0.2,6w2.0.2,6yn.0.2,6c.0.2
            9we=6b.0.2,6sr.0.2,6w6.0.2,6sy.0.2,6wb.0.2,6c.0.2 9xk=2ng.0.4,2nf.0.4 9xl=2nh.0.4,2nf.0.4
            9xm=2ni.0.4,2nf.0.4 9xn=2nj.0.4,2nf.0.4 9xo=2nk.0.4,2nf.0.4 9xp=2nl.0.4,2nf.0.4 9xq=2nm.0.4,2nf.0.4
            9xr=2nn.0.4,2nf.0.4 9xs=2te.0.r,2v7.0.r,2p0.0.r 9xt=2nh.0.4,2ng.0.4 9xu=2nh.0.4,2nh.0.4 9xv=2nh.0.4,2ni.0.4
            9xw=2nh.0.4,2nj.0.4 9xx=2nh.0.4,2nk.0.4 9xy=2nh.0.4,2nl.0.4 9xz=2nh.0.4,2nm.0.4 9y0=2nh.0.4,2nn.0.4
            9y1=2nh.0.4,2no.0.4 9y2=2ni.0.4,2nf.0.4 9y3=2ni.0.4,2ng.0.4 9y4=2ni.0.4,2nh.0.4 9y5=2ni.0.4,2ni.0.4
            9y6=2ni.0.4,2nj.0.4 9y7=2ni.0.4,2nk.0.4 9y8=6sg.0.4 9y9*2=6si.0.4 9yb*3=6sl.0.4 9ye=6sp.0.4 9yf*2=6sr.0.4
            9yh*5=6su.0.4 9ym=6sg.0.4,6vy.0.4 9yn=6si.0.4,6vy.0.4 9yo=6sj.0.4,6vy.0.4 9yp=6sl.0.4,6vy.0.4
            9yq=6sm.0.4,6vy.0.4 9yr=6sn.0.4,6vy.0.4 9ys=6sp.0.4,6vy.0.4 9yt=6sr.0.4,6vy.0.4 9yu=6ss.0.4,6vy.0.4
            9yv=6su.0.4,6vy.0.4 9yw=6sv.0.4,6vy.0.4 9yx=6sw.0.4,6vy.0.4 9yy=6sx.0.4,6vy.0.4 9yz=6sy.0.4,6vy.0.4
            9z0=6su.0.4,6vy.0.4,6yz.0.4,6sg.0.4,6w6.0.4 9z1=6ss.0.4,6wb.0.4,6sr.0.4,6wh.0.4 9z2=6sr.0.4,6wb.0.4 9z3=2jx
            a0h=2ni.0.4,2nl.0.4 a0i=2ni.0.4,2nm.0.4 a0j=2ni.0.4,2nn.0.4 a0k=2ni.0.4,2no.0.4 a0l=2nj.0.4,2nf.0.4
            a0m=2nj.0.4,2ng.0.4 a0n=2nj.0.4,2nh.0.4 a0o=2nj.0.4,2ni.0.4 a0p=2nj.0.4,2nj.0.4 a0q=2nj.0.4,2nk.0.4
            a0r=2nj.0.4,2nl.0.4 a0s=2nj.0.4,2nm.0.4 a0t=2nj.0.4,2nn.0.4 a0u=2nj.0.4,2no.0.4 a0v=2nk.0.4,2nf.0.4
            a18=2q8.0.r,2pw.0.q a19=2p0.0.q,2tx.0.q,2pw.0.q a1a=2p0.0.q,2w6.0.r a1b=2rc.0.r,2v7.0.r,2on.0.r
            a1c*1b=72d.0.h a2o=72d.0.q,732.0.q,0.o.q,2m1.0.q,72w.0.q a2p=72d.0.q,73h.0.q,734.0.q,72d.0.q
            a2q=72d.0.q,73o.0.q,735.0.q,0.o.q,72d.0.q a2r=72d.0.q,2m1.0.q,73h.0.q
            a2s=72e.0.q,72y.0.q,73o.0.q,72k.0.q,0.n.q a2t=72e.0.q,73o.0.q,72t.0.q a2u=72f.0.q,72h.0.q,73o.0.q
            a2v=72g.0.q,72p.0.q,72k.0.q,2m1.0.q,72w.0.q,0.n.q a2w=72g.0.q,2m1.0.q,72i.0.q,2m1.0.q
            a2x=72h.0.q,73o.0.q,72p.0.q a2y=72h.0.q,2m1.0.q,739.0.q a2z=72i.0.q,72e.0.q,73g.0.q
            a30=72i.0.q,73f.0.q,72u.0.q,72w.0.q a31=72i.0.q,73j.0.q,73g.0.q,2m1.0.q a32=72i.0.q,0.n.q,73j.0.q,73o.0.q
            a33=72i.0.q,0.n.q,73o.0.q,737.0.q a34=72j.0.q,0.n.q,72i.0.q,0.n.q a35=72j.0.q,0.n.q,72y.0.q,2m1.0.q
            a36=72j.0.q,73d.0.q,73g.0.q,2m1.0.q a37=72j.0.q,0.n.q,73h.0.q,72s.0.q,0.n.q,2m1.0.q a38=72j.0.q,73j.0.q
            a39=72j.0.q,73j.0.q,72k.0.q,0.n.q,73f.0.q,739.0.q a3a=72j.0.q,73j.0.q,73a.0.q,2m1.0.q,72w.0.q,73h.0.q
            a3b=72j.0.q,73j.0.q,73k.0.q,72u.0.q,72w.0.q a3c=72k.0.q,0.n.q,73f.0.q,739.0.q
            a3d=72k.0.q,0.n.q,73f.0.q,739.0.q,72w.0.q,73o.0.q a3e=72k.0.q,73h.0.q,72q.0.q,0.n.q,72e.0.q,73j.0.q
            a3f=72k.0.q,73j.0.q,2m1.0.q,730.0.q a3g=72l.0.q,2m1.0.q,72p.0.q a3h=72m.0.q,73h.0.q,72x.0.q
            a3i=72m.0.q,2m1.0.q,736.0.q,0.o.q a3j=72n.0.q,72e.0.q,72k.0.q,73h.0.q
            a3k=72n.0.q,73o.0.q,72t.0.q,2m1.0.q,739.0.q a3l=72o.0.q,73g.0.q,73o.0.q,72k.0.q,0.n.q
            a3m=72q.0.q,73o.0.q,72t.0.q a3n=72q.0.q,73o.0.q,72w.0.q a3o=72s.0.q,0.n.q,2m1.0.q,72p.0.q
            a3p=72v.0.q,0.n.q,72o.0.q a3q=72w.0.q,0.n.q,73h.0.q a3r=72w.0.q,73o.0.q a3s=72x.0.q,731.0.q
            a3t=731.0.q,72u.0.q,72w.0.q a3u=732.0.q,72e.0.q,72u.0.q a3v=732.0.q,0.o.q,2m1.0.q,72q.0.q,73o.0.q,72w.0.q
            a3w=732.0.q,0.o.q,2m1.0.q,72u.0.q a3x=732.0.q,0.n.q,2m1.0.q,73i.0.q,73h.0.q
            a3y=733.0.q,0.o.q,72d.0.q,72p.0.q,72w.0.q,73h.0.q a3z=733.0.q,0.o.q,72k.0.q,73h.0.q
            a40=733.0.q,0.o.q,72m.0.q a41=733.0.q,0.n.q,73h.0.q a42=734.0.q,72d.0.q,73f.0.q,72u.0.q,72w.0.q,0.n.q
            a43=734.0.q,72e.0.q,2m1.0.q,72w.0.q a44=734.0.q,0.n.q,72u.0.q,72o.0.q,72g.0.q,73h.0.q
            a45=734.0.q,73f.0.q,73o.0.q a46=735.0.q,72k.0.q,72s.0.q,2m1.0.q,73h.0.q a47=735.0.q,0.o.q,72r.0.q
            a48=735.0.q,0.o.q,72y.0.q,733.0.q a49=735.0.q,73h.0.q,72u.0.q a4a=735.0.q,0.o.q,73o.0.q,72p.0.q
            a4b=735.0.q,0.o.q,2m1.0.q,72o.0.q,0.n.q a4c=735.0.q,0.n.q,2m1.0.q,72s.0.q
            a4d=736.0.q,0.o.q,72e.0.q,73o.0.q,72w.0.q a4e=736.0.q,0.n.q,73h.0.q,72w.0.q a4f=736.0.q,73o.0.q
            a4g=736.0.q,0.o.q,73o.0.q,72w.0.q,0.n.q a4h=736.0.q,2m1.0.q,73h.0.q a4i=736.0.q,2m1.0.q,73o.0.q
            a4j=737.0.q,72e.0.q,72k.0.q,73j.0.q a4k=737.0.q,72e.0.q,73h.0.q a4l=737.0.q,72u.0.q,732.0.q
            a4m=737.0.q,73h.0.q,72k.0.q a4n=737.0.q,73o.0.q,72o.0.q,73e.0.q,73o.0.q a4o=738.0.q,72k.0.q,73j.0.q,73o.0.q
            a4p=738.0.q,73g.0.q a4q=738.0.q,73g.0.q,732.0.q,0.n.q,2m1.0.q,73h.0.q a4r=73a.0.q,72i.0.q,0.n.q
            a4s=73a.0.q,72i.0.q,0.n.q,72w.0.q,73o.0.q a4t=73a.0.q,2m1.0.q,72w.0.q,73h.0.q
            a4u=73c.0.q,2m1.0.q,72w.0.q,0.n.q a4v=73c.0.q,2m1.0.q,73h.0.q a4w=73d.0.q,72d.0.q,73o.0.q
            a4x=73g.0.q,72u.0.q,72w.0.q,73h.0.q a4y=73g.0.q,73f.0.q a4z=73h.0.q,733.0.q,0.o.q,2m1.0.q
            a50=73h.0.q,2m1.0.q,734.0.q,0.n.q,73h.0.q a51=73i.0.q,739.0.q
            a52=73i.0.q,73o.0.q,72w.0.q,72l.0.q,0.n.q,73o.0.q a53=73k.0.q,72u.0.q,72w.0.q a5t=2q8.0.q,2te.0.r,2np.0.q
            a5u=2on.0.q,2np.0.q a5v=2np.0.r,2vi.0.r a5w=2o3.0.q,2np.0.q,2tx.0.q a5x=2sl.0.q,2w6.0.r a5y=2te.0.q,2oe.0.q
            a5z=2on.0.q,2rx.0.q a60=2on.0.q,2rx.0.q,2nh.0.q a61=2on.0.q,2rx.0.q,2ni.0.q a62=2qk.0.r,2vi.0.r
            a68=2te.0.q,2np.0.r a69=2s6.0.q,2np.0.r a6a=2z8.0.q,2np.0.r a6b=2rx.0.q,2np.0.r a6c=2r3.0.q,2np.0.r
            a6d=2r3.0.r,2o3.0.r a6e=2rx.0.r,2o3.0.r a6f=2pw.0.r,2o3.0.r a6g=2oe.0.q,2np.0.q,2rc.0.q
            a6h=2r3.0.q,2oe.0.q,2np.0.q,2rc.0.q a6i=2te.0.q,2pn.0.r a6j=2s6.0.q,2pn.0.r a6k=2z8.0.q,2pn.0.r
            a6l=2z8.0.q,2pw.0.q a6m=2rx.0.q,2pw.0.q a6n=2r3.0.q,2pw.0.q a6o=2q8.0.r,2x0.0.q a6p=2r3.0.q,2q8.0.r,2x0.0.q
            a6q=2rx.0.r,2q8.0.r,2x0.0.q a6r=2pw.0.r,2q8.0.r,2x0.0.q a6s=2v7.0.r,2q8.0.r,2x0.0.q a6t=2z8.0.q,2rc.0.q
            a6u=2rx.0.q,2rc.0.q a6v=2on.0.q,2rc.0.q a6w=2r3.0.q,2rc.0.q a6x=2pn.0.q,2rx.0.q a6y=2s6.0.q,2rx.0.q
            a6z=2z8.0.q,2rx.0.q a70=2rx.0.q,2rx.0.q a71=2oe.0.q,2rx.0.q a72=2r3.0.q,2rx.0.q a73=2rx.0.q,2rx.0.q,2nh.0.q
            a74=2oe.0.q,2rx.0.q,2nh.0.q a75=2rx.0.q,2nh.0.q a76=2r3.0.q,2rx.0.q,2nh.0.q a77=2rx.0.q,2rx.0.q,2ni.0.q
            a78=2oe.0.q,2rx.0.q,2ni.0.q a79=2rx.0.q,2ni.0.q a7a=2r3.0.q,2rx.0.q,2ni.0.q a7b=2rx.0.q,pp.0.q,2ur.0.q
            a7c=2rx.0.q,pp.0.q,2ur.0.q,2nh.0.q a7d=2te.0.r,2np.0.q a7e=2r3.0.q,2te.0.r,2np.0.q
            a7f=2rx.0.r,2te.0.r,2np.0.q a7g=2pw.0.r,2te.0.r,2np.0.q a7h=2tx.0.q,2np.0.q,2on.0.q
            a7i=2tx.0.q,2np.0.q,2on.0.q,pp.0.q,2ur.0.q a7j=2tx.0.q,2np.0.q,2on.0.q,pp.0.q,2ur.0.q,2nh.0.q
            a7k=2te.0.q,2ur.0.q a7l=2s6.0.q,2ur.0.q a7m=2z8.0.q,2ur.0.q a7n=2rx.0.q,2ur.0.q a7o=2te.0.q,2w6.0.r
            a7p=2s6.0.q,2w6.0.r a7q=2z8.0.q,2w6.0.r a7r=2rx.0.q,2w6.0.r a7s=2r3.0.q,2w6.0.r a7t=2rx.0.r,2w6.0.r
            a7u=2te.0.q,2wf.0.r a7v=2s6.0.q,2wf.0.r a7w=2z8.0.q,2wf.0.r a7x=2rx.0.q,2wf.0.r a7y=2r3.0.q,2wf.0.r
            a7z=2rx.0.r,2wf.0.r a80=2r3.0.q,2zu.0.r a81=2rx.0.r,2zu.0.r a82=2np.0.q,3c.0.q,2rx.0.q,3c.0.q
            a83=2o3.0.r,2tq.0.q a84=2oe.0.q,2oe.0.q a85=2oe.0.q,2on.0.q a86=2oe.0.r,pp.0.q,2r3.0.q,2pw.0.q
            a87=2oe.0.r,2sl.0.q,3c.0.q a88=2on.0.q,2o3.0.r a89=2pw.0.r,2wt.0.q a8a=2q8.0.q,2np.0.q a8b=2q8.0.r,2te.0.r
            a8c=2qk.0.q,2s6.0.q a8d=2r3.0.r,2r3.0.r a8e=2r3.0.r,2rx.0.r a8f=2r3.0.q,2v7.0.q a8g=2rc.0.q,2rx.0.q
            a8h=2rc.0.q,2s6.0.q a8i=2rc.0.q,2sl.0.q,2pw.0.q a8j=2rc.0.q,2wk.0.q a8k=2rx.0.q,2o3.0.q
            a8l=2rx.0.q,2qk.0.q,2rc.0.q a8m=2rx.0.q,2sl.0.q,2rc.0.q a8n=2te.0.r,2q8.0.r
            a8o=2te.0.q,3c.0.q,2rx.0.q,3c.0.q a8p=2te.0.r,2te.0.r,2rx.0.r a8q=2te.0.r,2tx.0.r a8r=2ur.0.q,2tx.0.q
            a8s=2ur.0.r,2w6.0.q a8t=2wf.0.r,2o3.0.q a8u=2w6.0.r,pp.0.q,2rx.0.q a8v=2np.0.r,pp.0.q,2rx.0.q
            a9r=2pw.0.q,2np.0.q,2rc.0.q fcw*1s=2ey vls*wd=759 wi8*1j=2gq wk0*q=81s wkq=82k wkr=82i wks=82l wkt=82j
            wku*a=82m wl4*4=81m wl8=81r wl9=81q wla=1d wlb=3q wlc*7h=6ir wst=1e wsu=3r wsv=37 wsw=6l7.0.2 wsx=6lp.0.2
            wsy=6mi.0.2 wsz=6j3.0.2,6q6.0.2 wt0=6jl.0.2,6q6.0.2 wt1=6k6.0.2,6q6.0.2 wt2=6kq.0.2,6q7.0.2
            wt3=6l1.0.2,6q6.0.2 wt4=6l7.0.2,6q7.0.2 wt5=6l9.0.2,6q7.0.2 wt6=6lf.0.2,6q6.0.2 wt7=6mg.0.2,6q6.0.2
            wt8=6nr.0.2,6q6.0.2 wt9=6oe.0.2,6q6.0.2 wta=6ok.0.2,6q7.0.2 wtb=6or.0.2,6q6.0.2 wtc*a=2nf wtm=6lt.0.2
            wtn=6ok.0.2 wu8=32b.0.6 wu9=32b wua=32e.0.6 wub=32e wuc=32g.0.6 wud=32g wue=32o.0.6 wuf=32o wug=32r.0.6
            wuh=32r wui=347.0.6 wuj=347 wuk=34j.0.6 wul=34j wum=354.0.6 wun=354 wuo=358.0.6 wup=358 wuq=35d.0.6 wur=35d
            wus=35g.0.6 wut=35g wuu=35h.0.6 wuv=35h wuw=35m.0.6 wux=35m wuy=35o.0.6 wuz=35o wv0=35q.0.6 wv1=35q
            wv2=35w.0.6 wv3=35w wv4=34n.0.6 wv5=34n wv6=321.0.6 wv7=321 wv8=337.0.6 wv9=337 wva=33c.0.6 wvb=33c
            wvc=33m.0.8 wvd=33m.0.2 wve=33m.0.8 wvf=33m.0.2 wvg=33m.0.8 wvh=33m.0.2 wvi=33m.0.2 wvj=0.1d wvk= wvl= wvm=
            wvn=9s wvo=325.0.2 wvp=32l.0.2 wvq=32n.0.2,0.b.2 wvr=344.0.2 wvs=357.0.2 wvt*2=359.0.2 wvv=34h.0.2 wvw=0.j
            wvx=0.j wvy=bi wvz=356 ww0=31z.0.6 ww1=31z ww2=32k.0.6 ww3=32k ww4=328.0.6 ww5=328 ww6=34x.0.6 ww7=34x
            ww8=32i.0.6 ww9=32i wwa=342.0.6 wwb=342 wwc=33z.0.6 wwd=33z wwe=34o.0.6 wwf=34o wwg=34q.0.6 wwh=34q
            wwi=34t.0.6 wwj=34t wwk=34g.0.6 wwl=34g wwm=352.0.6 wwn=352 wwo=33m.0.8 wwp=33m.0.2 wwq=33m.0.8 wwr=33m.0.2
            wws=357.0.i wwt=35a.0.i wwu=349.0.2 wwv=35k.0.2 www*28=6q8 wz4=0.46 wz5=0.47 wz6=5a wz7=3s wz8=2r wz9=1f
            wza=1n wzb=38 wzk*y=ga x0i=2y6.0.6 x0j=2y6 x0k=2ye.0.6 x0l=2ye x0m=2qg.0.6 x0n=2qg x0o=2v7.0.8,2x0.0.2
            x0p=2v7.0.2,2x0.0.2 x0q=2xu.0.6 x0r=2xu x0s=2xv.0.6 x0t=2xv x0u=2xw.0.6 x0v=2xw x0w=2po x0x=2us
            x0y=2np.0.8,2np.0.8 x0z=2np.0.2,2np.0.2 x10=2np.0.8,2sl.0.8 x11=2np.0.2,2sl.0.2 x12=2np.0.8,2vi.0.8
            x13=2np.0.2,2vi.0.2 x14=2np.0.8,2w6.0.8 x15=2np.0.2,2w6.0.2 x16=2np.0.8,0.6w.2,2w6.0.8
            x17=2np.0.2,0.6w.2,2w6.0.2 x18=2np.0.8,2wt.0.8 x19=2np.0.2,2wt.0.2 x1a=2om.0.6 x1b=2om x1c=2r8.0.6 x1d=2r8
            x1e=2r9.0.6 x1f=2r9 x1g=2ra.0.6 x1h=2ra x1i=2re.0.6 x1j=2re x1k=2rg.0.6 x1l=2rg x1m=2t9.0.6 x1n=2t9
            x1o=2t4.0.6 x1p=2t4 x1q=2sl.0.8,2sl.0.8 x1r=2sl.0.2,2sl.0.2 x1s=2th.0.6 x1t=2th x1u=2tl.0.6 x1v=2tl
            x1w=2tm.0.6 x1x=2tm x1y=2ts.0.6 x1z=2ts x20=2tt.0.6 x21=2tt x22=2u1.0.6 x23=2u1 x24=2uq.0.6 x25=2uq
            x26=2w8.0.6 x27=2w8 x28=2w6.0.8,2wt.0.8 x29=2w6.0.2,2wt.0.2 x2a=2xa.0.6 x2b=2xa x2c=2xi.0.6 x2d=2xi
            x2e=2xj.0.6 x2f=2xj x2g=2xl.0.6 x2h=2xl x2i=2xp.0.6 x2j=2xp x2k=2xq.0.6 x2l=2xq x2m=2xr.0.6 x2n=2xr
            x2o=2xr.0.i x2p=2oy x2q=2rs x2r=2s5 x2s=2si x2t*2=2uo x2v=2vg x2w=2xs x2x=2on.0.8,0.6x.2 x2y=2on.0.2,0.6x.2
            x2z=2pn.0.8,0.6x.2 x30=2pn.0.2,0.6x.2 x31=2pw.0.8,0.6x.2 x32=2q5.0.6 x33=2q5 x34=2ru.0.6 x35=2ru
            x36=2tx.0.8,0.6x.2 x37=2tx.0.2,0.6x.2 x38=2ur.0.8,0.6x.2 x39=2ur.0.2,0.6x.2 x3a=2v7.0.8,0.6x.2
            x3b=2v7.0.2,0.6x.2 x3c*3=h8 x3f=2y7.0.6 x3g=2y7 x3h=2vx.0.6 x3i=2rq x3j=2y8 x3k=2sd.0.6 x3l=2sd x3m=2oh.0.6
            x3n*2=2oh x3p=2qb x3q=2o9.0.6 x3r=2o9 x3s=2pq.0.6 x3t=2pq x3u=2np.0.8,0.b.2 x3v=2np.0.2,0.b.2
            x3w=2sl.0.8,0.b.2 x3x=2sl.0.2,0.b.2 x3y=2vi.0.8,0.b.2 x3z=2vi.0.2,0.b.2 x40=2pw.0.8,0.l.2 x41=2pw.0.2,0.l.2
            x42=2r3.0.8,0.l.2 x43=2r3.0.2,0.l.2 x44=2s6.0.8,0.l.2 x45=2s6.0.2,0.l.2 x46=2tx.0.8,0.l.2 x47=2tx.0.2,0.l.2
            x48=2ur.0.8,0.l.2 x49=2ur.0.2,0.l.2 x4a=2qc.0.6 x4b=2pg.0.6 x4c=2px.0.6 x4d=2rm.0.6 x4e=2qm.0.6 x4f=2tr
            x4g=2rb.0.6 x4h=2vh.0.6 x4i=2r0.0.6 x4j=2wq.0.6 x4k=2od.0.6 x4l=2od x4m=2tb.0.6 x4n=2tb x4o=2vs.0.6 x4p=2vs
            x4q=2nt.0.6 x4r=2nt x4s=2qt.0.6 x4t=2qt x4u=2vw.0.6 x4v=2vw x4y=2wh.0.6 x4z=2wh x50=2oi.0.6 x51=2uw.0.6
            x52=2x4.0.6 x53=2oq.0.6 x54=2oq x55=2ut.0.6 x56=2ut x6d=2qf.0.6 x6e=2qf x6f=2qo x6g=2q8.0.i,0.p.i
            x6h=2sl.0.i,0.6w.i,2p0.0.i x6i=2w1 x6j=2pv x6k=2tn x6l=2s3 x6m=2qn x6n=2s4 x6o*7=4m6 x6v*4=4me x6z=0.4k
            x70*s=4mi x7s*4=if x7w=4md x80*6=2kb x86*2=ij x88=2mg x89=il x8g*8=505 x8o*c=50h x90*4=50u x94=510 x95*2=513
            x97*2=516 x99=51a x9a*4=51f x9e*4=51b x9i=51j x9j=50t x9k=50y x9l*4=50d x9p=50z x9q=515 x9r*2=518 x9t*2=511
            x9v=51k x9w*2=ds x9y*2=43 xa8=0.4k xa9=0.4l xaa*1v=4na xc5=0.4j xce*2=3z xcg*a=2nf xcw= xcx= xcy= xcz= xd0=
            xd1= xd2= xd3= xd4= xd5= xd6= xd7= xd8= xd9= xda= xdb= xdc= xdd= xde=42r xdf=42r.0.2 xdg=42r.0.2 xdh=42r.0.2
            xdi=42r.0.2 xdj=42r.0.2 xdk*3=bz xdn=42s xdo=c2 xdp=40q xdq=41c xdr=43d xds*a=2nf xe2*x=57t xez=0.5g
            xf0=0.5h xf1=0.5i xf2=dy xf3=47 xf4*10=56t xgf=5b xgg*t=6v3 xhc=0.4j xhd=0.4k xhe=0.4q xhf=0.4l xhg*13=5og
            xij=5pk xik=5pk.0.2 xil*6=5pm xir=0.4i xis=5ps xit=5ps.0.2 xiu*4=5pu xiy*2=5pz xj0=5pt xj1=5py xj2=5pj
            xj3=5pl xj4=5q1 xj5*6=50 xjb=2n xjc*2=4i xje*4=56 xjj=2lp xjk*a=2nf xjy*2=dz xk0=58z xk1=597 xk2=59h xk3=5a3
            xk4=5as xk5=5cu xk6=2lq xk7=59p xk8=5an xk9=58x xka=590 xkb=59c xkc=59j xkd=59x xke=5a0 xkf=5a4 xkg*a=2nf
            xkq=5bk xkr=5a9 xks=5ac xkt=5aq xku=5at xkw*15=5kl xm1*a=5lu xmb*4=5lq xmo*e=5m4 xn4*a=2nf xng=e1 xnh*3=4k
            xnk=58w xnl=595 xnm=598 xnn=59b xno=59i xnp=59o xnq=59s xnr=59u xns=59w xnt=59z xnu=5ab xnv=5af xnw=5bc
            xnx=5bf xny=5bh xnz=5al xo0=2lr xo1=5bi xo2=59e xo3=5az xo4*3=5di xo7*3=jq xoa=5b0 xob*3=5df xoe=599 xof=59l
            xog*1r=4u0 xpx+xog=4u0,4vh xpx+xoh=4u1,4vh xpx+xoi=4u2,4vh xpx+xoj=4u3,4vh xpx+xok=4u4,4vh xpx+xol=4u5,4vh
            xpx+xom=4u6,4vh xpx+xon=4u7,4vh xpx+xoo=4u8,4vh xpx+xop=4u9,4vh xpx+xoq=4ua,4vh xpx+xor=4ub,4vh
            xpx+xos=4uc,4vh xpx+xot=4ud,4vh xpx+xou=4ue,4vh xpx+xov=4uf,4vh xpx+xow=4ug,4vh xpx+xox=4uh,4vh
            xpx+xoy=4ui,4vh xpx+xoz=4uj,4vh xpx+xp0=4uk,4vh xpx+xp1=4ul,4vh xpx+xp2=4um,4vh xpx+xp3=4un,4vh
            xpx+xp4=4uo,4vh xpx+xp5=4up,4vh xpx+xp6=4uq,4vh xpx+xp7=4ur,4vh xpx+xp8=4us,4vh xpx+xp9=4ut,4vh
            xpx+xpa=4uu,4vh xpx+xpb=4uv,4vh xpx+xpc=4uw,4vh xpx+xpd=4ux,4vh xpx+xpe=4uy,4vh xpx+xpf=4uz,4vh
            xpx+xpg=4v0,4vh xpx+xph=4v1,4vh xpx+xpi=4v2,4vh xpx+xpj=4v3,4vh xpx+xpk=4v4,4vh xpx+xpl=4v5,4vh
            xpx+xpm=4v6,4vh xpx+xpn=4v7,4vh xpx+xpo=4v8,4vh xpx+xpp=4v9,4vh xpx+xpq=4va,4vh xpx+xpr=4vb,4vh
            xpy+xog=4u0,4vi xpy+xoh=4u1,4vi xpy+xoi=4u2,4vi xpy+xoj=4u3,4vi xpy+xok=4u4,4vi xpy+xol=4u5,4vi
            xpy+xom=4u6,4vi xpy+xon=4u7,4vi xpy+xoo=4u8,4vi xpy+xop=4u9,4vi xpy+xoq=4ua,4vi xpy+xor=4ub,4vi
            xpy+xos=4uc,4vi xpy+xot=4ud,4vi xpy+xou=4ue,4vi xpy+xov=4uf,4vi xpy+xow=4ug,4vi xpy+xox=4uh,4vi
            xpy+xoy=4ui,4vi xpy+xoz=4uj,4vi xpy+xp0=4uk,4vi xpy+xp1=4ul,4vi xpy+xp2=4um,4vi xpy+xp3=4un,4vi
            xpy+xp4=4uo,4vi xpy+xp5=4up,4vi xpy+xp6=4uq,4vi xpy+xp7=4ur,4vi xpy+xp8=4us,4vi xpy+xp9=4ut,4vi
            xpy+xpa=4uu,4vi xpy+xpb=4uv,4vi xpy+xpc=4uw,4vi xpy+xpd=4ux,4vi xpy+xpe=4uy,4vi xpy+xpf=4uz,4vi
            xpy+xpg=4v0,4vi xpy+xph=4v1,4vi xpy+xpi=4v2,4vi xpy+xpj=4v3,4vi xpy+xpk=4v4,4vi xpy+xpl=4v5,4vi
            xpy+xpm=4v6,4vi xpy+xpn=4v7,4vi xpy+xpo=4v8,4vi xpy+xpp=4v9,4vi xpy+xpq=4va,4vi xpy+xpr=4vb,4vi
            xq1+xog=4u0,4vl xq1+xoh=4u1,4vl xq1+xoi=4u2,4vl xq1+xoj=4u3,4vl xq1+xok=4u4,4vl xq1+xol=4u5,4vl
            xq1+xom=4u6,4vl xq1+xon=4u7,4vl xq1+xoo=4u8,4vl xq1+xop=4u9,4vl xq1+xoq=4ua,4vl xq1+xor=4ub,4vl
            xq1+xos=4uc,4vl xq1+xot=4ud,4vl xq1+xou=4ue,4vl xq1+xov=4uf,4vl xq1+xow=4ug,4vl xq1+xox=4uh,4vl
            xq1+xoy=4ui,4vl xq1+xoz=4uj,4vl xq1+xp0=4uk,4vl xq1+xp1=4ul,4vl xq1+xp2=4um,4vl xq1+xp3=4un,4vl
            xq1+xp4=4uo,4vl xq1+xp5=4up,4vl xq1+xp6=4uq,4vl xq1+xp7=4ur,4vl xq1+xp8=4us,4vl xq1+xp9=4ut,4vl
            xq1+xpa=4uu,4vl xq1+xpb=4uv,4vl xq1+xpc=4uw,4vl xq1+xpd=4ux,4vl xq1+xpe=4uy,4vl xq1+xpf=4uz,4vl
            xq1+xpg=4v0,4vl xq1+xph=4v1,4vl xq1+xpi=4v2,4vl xq1+xpj=4v3,4vl xq1+xpk=4v4,4vl xq1+xpl=4v5,4vl
            xq1+xpm=4v6,4vl xq1+xpn=4v7,4vl xq1+xpo=4v8,4vl xq1+xpp=4v9,4vl xq1+xpq=4va,4vl xq1+xpr=4vb,4vl
            xq3+xog=4u0,4vn xq3+xoh=4u1,4vn xq3+xoi=4u2,4vn xq3+xoj=4u3,4vn xq3+xok=4u4,4vn xq3+xol=4u5,4vn
            xq3+xom=4u6,4vn xq3+xon=4u7,4vn xq3+xoo=4u8,4vn xq3+xop=4u9,4vn xq3+xoq=4ua,4vn xq3+xor=4ub,4vn
            xq3+xos=4uc,4vn xq3+xot=4ud,4vn xq3+xou=4ue,4vn xq3+xov=4uf,4vn xq3+xow=4ug,4vn xq3+xox=4uh,4vn
            xq3+xoy=4ui,4vn xq3+xoz=4uj,4vn xq3+xp0=4uk,4vn xq3+xp1=4ul,4vn xq3+xp2=4um,4vn xq3+xp3=4un,4vn
            xq3+xp4=4uo,4vn xq3+xp5=4up,4vn xq3+xp6=4uq,4vn xq3+xp7=4ur,4vn xq3+xp8=4us,4vn xq3+xp9=4ut,4vn
            xq3+xpa=4uu,4vn xq3+xpb=4uv,4vn xq3+xpc=4uw,4vn xq3+xpd=4ux,4vn xq3+xpe=4uy,4vn xq3+xpf=4uz,4vn
            xq3+xpg=4v0,4vn xq3+xph=4v1,4vn xq3+xpi=4v2,4vn xq3+xpj=4v3,4vn xq3+xpk=4v4,4vn xq3+xpl=4v5,4vn
            xq3+xpm=4v6,4vn xq3+xpn=4v7,4vn xq3+xpo=4v8,4vn xq3+xpp=4v9,4vn xq3+xpq=4va,4vn xq3+xpr=4vb,4vn
            xq4+xog=4u0,4vo xq4+xoh=4u1,4vo xq4+xoi=4u2,4vo xq4+xoj=4u3,4vo xq4+xok=4u4,4vo xq4+xol=4u5,4vo
            xq4+xom=4u6,4vo xq4+xon=4u7,4vo xq4+xoo=4u8,4vo xq4+xop=4u9,4vo xq4+xoq=4ua,4vo xq4+xor=4ub,4vo
            xq4+xos=4uc,4vo xq4+xot=4ud,4vo xq4+xou=4ue,4vo xq4+xov=4uf,4vo xq4+xow=4ug,4vo xq4+xox=4uh,4vo
            xq4+xoy=4ui,4vo xq4+xoz=4uj,4vo xq4+xp0=4uk,4vo xq4+xp1=4ul,4vo xq4+xp2=4um,4vo xq4+xp3=4un,4vo
            xq4+xp4=4uo,4vo xq4+xp5=4up,4vo xq4+xp6=4uq,4vo xq4+xp7=4ur,4vo xq4+xp8=4us,4vo xq4+xp9=4ut,4vo
            xq4+xpa=4uu,4vo xq4+xpb=4uv,4vo xq4+xpc=4uw,4vo xq4+xpd=4ux,4vo xq4+xpe=4uy,4vo xq4+xpf=4uz,4vo
            xq4+xpg=4v0,4vo xq4+xph=4v1,4vo xq4+xpi=4v2,4vo xq4+xpj=4v3,4vo xq4+xpk=4v4,4vo xq4+xpl=4v5,4vo
            xq4+xpm=4v6,4vo xq4+xpn=4v7,4vo xq4+xpo=4v8,4vo xq4+xpp=4v9,4vo xq4+xpq=4va,4vo xq4+xpr=4vb,4vo xq7=0.5d
            xq8=4vr xq9=0.5e xqa=4vs xqz*2=4vt xr1=2ls xr2*2=cc xr4*b=4l7 xrf*5=4lq xrk=4n xrl=39 xrm=4kf xrn*2=2lt
            xrp=4lv xrq=4m5 xs1*6=3pw xs9*6=3vf xsh*6=3uk xsw*7=3xa xt4*7=3xy xtc=2nz xtd=2nw xte*2=2p2 xtg=2p6 xth=2pp
            xti=2py xtj=2rn xtk*2=2rk xtm=2s2 xtn=2sh xto=2sk xtp=2so xtq=2sx xtr=2t1 xts=2st xtt*2=2sr xtv*2=2su
            xtx=2ty xty=2u0 xtz*2=2uh xu1=2ud xu2*3=2uj xu5=2v1 xu6=2vk xu7=2vr xu8*2=2vo xua=2vv xub*3=2wq xue*4=2wm
            xui=2wy xuj=hb xuk=2qg.0.i xul=2rn.0.i xum=2rj.0.i xun=2vv.0.i xuo*2=2xm xuq=2t3 xur=2xo xus=2o2 xut=2zv
            xuu=2on.0.2,2x6.0.2 xuv=2v7.0.2,2uw.0.2 xuw=2un xux=2wj.0.i xuy*2=f4 xv4*28=5uq xxc*r=4kg xy3*8=4lw
            xyb*8=4li xyj=4o xyk=0.4s xyl=4m4 xyo*a=2nf 16ls*n=6xx 16mj*1d=710 1dkw=2pn.0.2,2pn.0.2 1dkx=2pn.0.2,2qk.0.2
            1dky=2pn.0.2,2rc.0.2 1dkz=2pn.0.2,2pn.0.2,2qk.0.2 1dl0=2pn.0.2,2pn.0.2,2rc.0.2 1dl1=2ur.0.2,0.6x.2,2v7.0.2
            1dl2=2ur.0.2,2v7.0.2 1dlf=3a9.0.2,3ac.0.2 1dlg=3a9.0.2,39u.0.2 1dlh=3a9.0.2,3a0.0.2 1dli=3ak.0.2,3ac.0.2
            1dlj=3a9.0.2,3a2.0.2 1dlp=3b3,0.1i 1dlq=0.1t 1dlr=3b3.0.2,3b3.0.2,0.1l 1dls=3b9.0.3 1dlt=3au.0.3
            1dlu*2=3ax.0.3 1dlw*3=3b4.0.3 1dlz=3bd.0.3 1dm0=3bf.0.3 1dm1=pa.0.3 1dm2=3be,0.1q 1dm3=3be,0.1p
            1dm4=3be,0.1r,0.1q 1dm5=3be,0.1r,0.1p 1dm6=3au,0.1l 1dm7=3au,0.1m 1dm8=3au,0.1r 1dm9=3av,0.1r 1dma=3aw,0.1r
            1dmb=3ax,0.1r 1dmc=3ay,0.1r 1dmd=3az,0.1r 1dme=3b0,0.1r 1dmg=3b2,0.1r 1dmh=3b3,0.1r 1dmi=3b4.0.n,0.1r
            1dmj=3b4,0.1r 1dmk=3b5,0.1r 1dmm=3b6,0.1r 1dmo=3b7,0.1r 1dmp=3b8,0.1r 1dmr=3ba.0.n,0.1r 1dms=3ba,0.1r
            1dmu=3bb,0.1r 1dmv=3bc,0.1r 1dmw=3bd,0.1r 1dmx=3be,0.1r 1dmy=3bf,0.1r 1dmz=3az,0.1n 1dn0=3av,0.1s
            1dn1=3b4,0.1s 1dn2=3ba,0.1s 1dn3=3au.0.2,3b5.0.2 1dn4=3ca.0.o 1dn5=3ca.0.n 1dn6=3cn.0.o 1dn7=3cn.0.n
            1dn8=3cn.0.l 1dn9=3cn.0.m 1dna=3co.0.o 1dnb=3co.0.n 1dnc=3co.0.l 1dnd=3co.0.m 1dne=3cp.0.o 1dnf=3cp.0.n
            1dng=3cp.0.l 1dnh=3cp.0.m 1dni=3d6.0.o 1dnj=3d6.0.n 1dnk=3d6.0.l 1dnl=3d6.0.m 1dnm=3d9.0.o 1dnn=3d9.0.n
            1dno=3d9.0.l 1dnp=3d9.0.m 1dnq=3d5.0.o 1dnr=3d5.0.n 1dns=3d5.0.l 1dnt=3d5.0.m 1dnu=3fv.0.o 1dnv=3fv.0.n
            1dnw=3fv.0.l 1dnx=3fv.0.m 1dny=3fy.0.o 1dnz=3fy.0.n 1do0=3fy.0.l 1do1=3fy.0.m 1do2=3df.0.o 1do3=3df.0.n
            1do4=3df.0.l 1do5=3df.0.m 1do6=3de.0.o 1do7=3de.0.n 1do8=3de.0.l 1do9=3de.0.m 1doa=3dg.0.o 1dob=3dg.0.n
            1doc=3dg.0.l 1dod=3dg.0.m 1doe=3di.0.o 1dof=3di.0.n 1dog=3di.0.l 1doh=3di.0.m 1doi=3e5.0.o 1doj=3e5.0.n
            1dok=3e4.0.o 1dol=3e4.0.n 1dom=3e7.0.o 1don=3e7.0.n 1doo=3e0.0.o 1dop=3e0.0.n 1doq=3em.0.o 1dor=3em.0.n
            1dos=3ef.0.o 1dot=3ef.0.n 1dou=3g9.0.o 1dov=3g9.0.n 1dow=3g9.0.l 1dox=3g9.0.m 1doy=3gh.0.o 1doz=3gh.0.n
            1dp0=3gh.0.l 1dp1=3gh.0.m 1dp2=3gm.0.o 1dp3=3gm.0.n 1dp4=3gm.0.l 1dp5=3gm.0.m 1dp6=3gk.0.o 1dp7=3gk.0.n
            1dp8=3gk.0.l 1dp9=3gk.0.m 1dpa=3h7.0.o 1dpb=3h7.0.n 1dpc=3h9.0.o 1dpd=3h9.0.n 1dpe=3h9.0.l 1dpf=3h9.0.m
            1dpg=3hl.0.o,0.2r.o 1dph=3hl.0.n,0.2r.n 1dpi=3hi.0.o 1dpj=3hi.0.n 1dpk=3hi.0.l 1dpl=3hi.0.m 1dpm=3hh.0.o
            1dpn=3hh.0.n 1dpo=3hh.0.l 1dpp=3hh.0.m 1dpq=3if.0.o 1dpr=3if.0.n 1dps=3if.0.o,0.2r.o 1dpt=3if.0.n,0.2r.n
            1dpu*g=hm 1dqr=3ge.0.o 1dqs=3ge.0.n 1dqt=3ge.0.l 1dqu=3ge.0.m 1dqv=3hq.0.o 1dqw=3hq.0.n 1dqx=3hp.0.o
            1dqy=3hp.0.n 1dqz=3hr.0.o 1dr0=3hr.0.n 1dr1=3hq.0.o,3c6.0.o 1dr2=3hu.0.o 1dr3=3hu.0.n 1dr4=3ho.0.o
            1dr5=3ho.0.n 1dr6=3hs.0.o 1dr7=3hs.0.n 1dr8=3i5.0.o 1dr9=3i5.0.n 1dra=3i5.0.l 1drb=3i5.0.m 1drc=3i0.0.l
            1drd=3i0.0.m 1dre=3cg.0.o,3ck.0.o 1drf=3cg.0.n,3ck.0.n 1drg=3cg.0.o,3hl.0.o 1drh=3cg.0.n,3hl.0.n
            1dri=3cg.0.o,3hm.0.o 1drj=3cg.0.n,3hm.0.n 1drk=3cg.0.o,3hq.0.o 1drl=3cg.0.n,3hq.0.n 1drm=3cg.0.o,3hp.0.o
            1drn=3cg.0.n,3hp.0.n 1dro=3cg.0.o,3hr.0.o 1drp=3cg.0.n,3hr.0.n 1drq=3cg.0.o,3i5.0.o 1drr=3cg.0.n,3i5.0.n
            1drs=3cg.0.l,3i5.0.l 1drt=3cg.0.o,3i0.0.o 1dru=3cg.0.n,3i0.0.n 1drv=3cg.0.l,3i0.0.l 1drw=3i2.0.o
            1drx=3i2.0.n 1dry=3i2.0.l 1drz=3i2.0.m 1ds0=3cg.0.o,3dd.0.o 1ds1=3cg.0.o,3dn.0.o 1ds2=3cg.0.o,3h2.0.o
            1ds3=3cg.0.o,3i0.0.o 1ds4=3cg.0.o,3i1.0.o 1ds5=3cm.0.o,3dd.0.o 1ds6=3cm.0.o,3dn.0.o 1ds7=3cm.0.o,3do.0.o
            1ds8=3cm.0.o,3h2.0.o 1ds9=3cm.0.o,3i0.0.o 1dsa=3cm.0.o,3i1.0.o 1dsb=3d3.0.o,3dd.0.o 1dsc=3d3.0.o,3dn.0.o
            1dsd=3d3.0.o,3do.0.o 1dse=3d3.0.o,3h2.0.o 1dsf=3d3.0.o,3i0.0.o 1dsg=3d3.0.o,3i1.0.o 1dsh=3d4.0.o,3dd.0.o
            1dsi=3d4.0.o,3h2.0.o 1dsj=3d4.0.o,3i0.0.o 1dsk=3d4.0.o,3i1.0.o 1dsl=3dd.0.o,3dn.0.o 1dsm=3dd.0.o,3h2.0.o
            1dsn=3dn.0.o,3dd.0.o 1dso=3dn.0.o,3h2.0.o 1dsp=3do.0.o,3dd.0.o 1dsq=3do.0.o,3dn.0.o 1dsr=3do.0.o,3h2.0.o
            1dss=3ew.0.o,3dd.0.o 1dst=3ew.0.o,3dn.0.o 1dsu=3ew.0.o,3do.0.o 1dsv=3ew.0.o,3h2.0.o 1dsw=3f7.0.o,3dn.0.o
            1dsx=3f7.0.o,3h2.0.o 1dsy=3f8.0.o,3dd.0.o 1dsz=3f8.0.o,3dn.0.o 1dt0=3f8.0.o,3do.0.o 1dt1=3f8.0.o,3h2.0.o
            1dt2=3fd.0.o,3dn.0.o 1dt3=3fd.0.o,3h2.0.o 1dt4=3fe.0.o,3h2.0.o 1dt5=3fh.0.o,3dd.0.o 1dt6=3fh.0.o,3h2.0.o
            1dt7=3fi.0.o,3dd.0.o 1dt8=3fi.0.o,3h2.0.o 1dt9=3fq.0.o,3dd.0.o 1dta=3fq.0.o,3dn.0.o 1dtb=3fq.0.o,3do.0.o
            1dtc=3fq.0.o,3h2.0.o 1dtd=3fq.0.o,3i0.0.o 1dte=3fq.0.o,3i1.0.o 1dtf=3g2.0.o,3dn.0.o 1dtg=3g2.0.o,3h2.0.o
            1dth=3g2.0.o,3i0.0.o 1dti=3g2.0.o,3i1.0.o 1dtj=3g8.0.o,3ck.0.o 1dtk=3g8.0.o,3dd.0.o 1dtl=3g8.0.o,3dn.0.o
            1dtm=3g8.0.o,3do.0.o 1dtn=3g8.0.o,3gu.0.o 1dto=3g8.0.o,3h2.0.o 1dtp=3g8.0.o,3i0.0.o 1dtq=3g8.0.o,3i1.0.o
            1dtr=3gu.0.o,3dd.0.o 1dts=3gu.0.o,3dn.0.o 1dtt=3gu.0.o,3do.0.o 1dtu=3gu.0.o,3h2.0.o 1dtv=3gu.0.o,3i0.0.o
            1dtw=3gu.0.o,3i1.0.o 1dtx=3h2.0.o,3dd.0.o 1dty=3h2.0.o,3dn.0.o 1dtz=3h2.0.o,3do.0.o 1du0=3h2.0.o,3h2.0.o
            1du1=3h2.0.o,3i0.0.o 1du2=3h2.0.o,3i1.0.o 1du3=3h6.0.o,3dd.0.o 1du4=3h6.0.o,3dn.0.o 1du5=3h6.0.o,3do.0.o
            1du6=3h6.0.o,3h2.0.o 1du7=3h6.0.o,3i0.0.o 1du8=3h6.0.o,3i1.0.o 1du9=3hg.0.o,3dd.0.o 1dua=3hg.0.o,3h2.0.o
            1dub=3hg.0.o,3i0.0.o 1duc=3hg.0.o,3i1.0.o 1dud=3i1.0.o,3dd.0.o 1due=3i1.0.o,3dn.0.o 1duf=3i1.0.o,3do.0.o
            1dug=3i1.0.o,3h2.0.o 1duh=3i1.0.o,3i0.0.o 1dui=3i1.0.o,3i1.0.o 1duj=3dz.0.o,0.3c.o 1duk=3ed.0.o,0.3c.o
            1dul=3i0.0.o,0.3c.o 1dum=0.28.o,0.2o.o 1dun=0.2b.o,0.2o.o 1duo=0.2e.o,0.2o.o 1dup=0.2i.o,0.2o.o
            1duq=0.2l.o,0.2o.o 1dur=0.2o.o,0.3c.o 1dus=3cg.0.n,3ed.0.n 1dut=3cg.0.n,3ee.0.n 1duu=3cg.0.n,3h2.0.n
            1duv=3cg.0.n,3h6.0.n 1duw=3cg.0.n,3i0.0.n 1dux=3cg.0.n,3i1.0.n 1duy=3cm.0.n,3ed.0.n 1duz=3cm.0.n,3ee.0.n
            1dv0=3cm.0.n,3h2.0.n 1dv1=3cm.0.n,3h6.0.n 1dv2=3cm.0.n,3i0.0.n 1dv3=3cm.0.n,3i1.0.n 1dv4=3d3.0.n,3ed.0.n
            1dv5=3d3.0.n,3ee.0.n 1dv6=3d3.0.n,3h2.0.n 1dv7=3d3.0.n,3h6.0.n 1dv8=3d3.0.n,3i0.0.n 1dv9=3d3.0.n,3i1.0.n
            1dva=3d4.0.n,3ed.0.n 1dvb=3d4.0.n,3ee.0.n 1dvc=3d4.0.n,3h2.0.n 1dvd=3d4.0.n,3h6.0.n 1dve=3d4.0.n,3i0.0.n
            1dvf=3d4.0.n,3i1.0.n 1dvg=3fq.0.n,3i0.0.n 1dvh=3fq.0.n,3i1.0.n 1dvi=3g2.0.n,3i0.0.n 1dvj=3g2.0.n,3i1.0.n
            1dvk=3g8.0.n,3ck.0.n 1dvl=3g8.0.n,3gu.0.n 1dvm=3g8.0.n,3h2.0.n 1dvn=3g8.0.n,3i0.0.n 1dvo=3g8.0.n,3i1.0.n
            1dvp=3gu.0.n,3h2.0.n 1dvq=3gu.0.n,3i0.0.n 1dvr=3gu.0.n,3i1.0.n 1dvs=3h2.0.n,3ck.0.n 1dvt=3h2.0.n,3h2.0.n
            1dvu=3h6.0.n,3ed.0.n 1dvv=3h6.0.n,3ee.0.n 1dvw=3h6.0.n,3h2.0.n 1dvx=3h6.0.n,3h6.0.n 1dvy=3h6.0.n,3i0.0.n
            1dvz=3h6.0.n,3i1.0.n 1dw0=3i0.0.n,0.3c.n 1dw1=3i1.0.n,3ed.0.n 1dw2=3i1.0.n,3ee.0.n 1dw3=3i1.0.n,3h2.0.n
            1dw4=3i1.0.n,3h6.0.n 1dw5=3i1.0.n,3i0.0.n 1dw6=3i1.0.n,3i1.0.n 1dw7=3cg.0.l,3dd.0.l 1dw8=3cg.0.l,3dn.0.l
            1dw9=3cg.0.l,3do.0.l 1dwa=3cg.0.l,3h2.0.l 1dwb=3cg.0.l,3hg.0.l 1dwc=3cm.0.l,3dd.0.l 1dwd=3cm.0.l,3dn.0.l
            1dwe=3cm.0.l,3do.0.l 1dwf=3cm.0.l,3h2.0.l 1dwg=3cm.0.l,3hg.0.l 1dwh=3d3.0.l,3dd.0.l 1dwi=3d3.0.l,3dn.0.l
            1dwj=3d3.0.l,3do.0.l 1dwk=3d3.0.l,3h2.0.l 1dwl=3d3.0.l,3hg.0.l 1dwm=3d4.0.l,3h2.0.l 1dwn=3dd.0.l,3dn.0.l
            1dwo=3dd.0.l,3h2.0.l 1dwp=3dn.0.l,3dd.0.l 1dwq=3dn.0.l,3h2.0.l 1dwr=3do.0.l,3dd.0.l 1dws=3do.0.l,3h2.0.l
            1dwt=3ew.0.l,3dd.0.l 1dwu=3ew.0.l,3dn.0.l 1dwv=3ew.0.l,3do.0.l 1dww=3ew.0.l,3h2.0.l 1dwx=3f7.0.l,3dn.0.l
            1dwy=3f7.0.l,3do.0.l 1dwz=3f7.0.l,3h2.0.l 1dx0=3f8.0.l,3dd.0.l 1dx1=3f8.0.l,3dn.0.l 1dx2=3f8.0.l,3do.0.l
            1dx3=3f8.0.l,3h2.0.l 1dx4=3fd.0.l,3dn.0.l 1dx5=3fe.0.l,3h2.0.l 1dx6=3fh.0.l,3dd.0.l 1dx7=3fh.0.l,3h2.0.l
            1dx8=3fi.0.l,3dd.0.l 1dx9=3fi.0.l,3h2.0.l 1dxa=3fq.0.l,3dd.0.l 1dxb=3fq.0.l,3dn.0.l 1dxc=3fq.0.l,3do.0.l
            1dxd=3fq.0.l,3h2.0.l 1dxe=3g2.0.l,3dn.0.l 1dxf=3g2.0.l,3h2.0.l 1dxg=3g8.0.l,3dd.0.l 1dxh=3g8.0.l,3dn.0.l
            1dxi=3g8.0.l,3do.0.l 1dxj=3g8.0.l,3gu.0.l 1dxk=3g8.0.l,3h2.0.l 1dxl=3gu.0.l,3dd.0.l 1dxm=3gu.0.l,3dn.0.l
            1dxn=3gu.0.l,3do.0.l 1dxo=3gu.0.l,3h2.0.l 1dxp=3gu.0.l,3hg.0.l 1dxq=3h2.0.l,3dd.0.l 1dxr=3h2.0.l,3dn.0.l
            1dxs=3h2.0.l,3do.0.l 1dxt=3h2.0.l,3h2.0.l 1dxu=3h6.0.l,3dd.0.l 1dxv=3h6.0.l,3dn.0.l 1dxw=3h6.0.l,3do.0.l
            1dxx=3h6.0.l,3h2.0.l 1dxy=3h6.0.l,3hg.0.l 1dxz=3hg.0.l,3dd.0.l 1dy0=3hg.0.l,3h2.0.l 1dy1=3hg.0.l,0.3c.l
            1dy2=3i1.0.l,3dd.0.l 1dy3=3i1.0.l,3dn.0.l 1dy4=3i1.0.l,3do.0.l 1dy5=3i1.0.l,3h2.0.l 1dy6=3i1.0.l,3hg.0.l
            1dy7=3cg.0.m,3h2.0.m 1dy8=3cg.0.m,3hg.0.m 1dy9=3cm.0.m,3h2.0.m 1dya=3cm.0.m,3hg.0.m 1dyb=3d3.0.m,3h2.0.m
            1dyc=3d3.0.m,3hg.0.m 1dyd=3d4.0.m,3h2.0.m 1dye=3d4.0.m,3hg.0.m 1dyf=3ew.0.m,3h2.0.m 1dyg=3ew.0.m,3hg.0.m
            1dyh=3ex.0.m,3h2.0.m 1dyi=3ex.0.m,3hg.0.m 1dyj=3g8.0.m,3gu.0.m 1dyk=3g8.0.m,3h2.0.m 1dyl=3gu.0.m,3h2.0.m
            1dym=3h6.0.m,3h2.0.m 1dyn=3h6.0.m,3hg.0.m 1dyo=3i1.0.m,3h2.0.m 1dyp=3i1.0.m,3hg.0.m 1dyq=0.2e.m,0.2o.m
            1dyr=0.2i.m,0.2o.m 1dys=0.2l.m,0.2o.m 1dyt=3fd.0.o,3i0.0.o 1dyu=3fd.0.o,3i1.0.o 1dyv=3fh.0.o,3i0.0.o
            1dyw=3fh.0.o,3i1.0.o 1dyx=3fi.0.o,3i0.0.o 1dyy=3fi.0.o,3i1.0.o 1dyz=3ew.0.o,3i0.0.o 1dz0=3ew.0.o,3i1.0.o
            1dz1=3ex.0.o,3i0.0.o 1dz2=3ex.0.o,3i1.0.o 1dz3=3dn.0.o,3i0.0.o 1dz4=3dn.0.o,3i1.0.o 1dz5=3dd.0.o,3i0.0.o
            1dz6=3dd.0.o,3i1.0.o 1dz7=3do.0.o,3i0.0.o 1dz8=3do.0.o,3i1.0.o 1dz9=3f7.0.o,3i0.0.o 1dza=3f7.0.o,3i1.0.o
            1dzb=3f8.0.o,3i0.0.o 1dzc=3f8.0.o,3i1.0.o 1dzd=3ex.0.o,3dd.0.o 1dze=3ex.0.o,3dn.0.o 1dzf=3ex.0.o,3do.0.o
            1dzg=3ex.0.o,3h2.0.o 1dzh=3ex.0.o,3ed.0.o 1dzi=3ew.0.o,3ed.0.o 1dzj=3f7.0.o,3ed.0.o 1dzk=3f8.0.o,3ed.0.o
            1dzl=3fd.0.n,3i0.0.n 1dzm=3fd.0.n,3i1.0.n 1dzn=3fh.0.n,3i0.0.n 1dzo=3fh.0.n,3i1.0.n 1dzp=3fi.0.n,3i0.0.n
            1dzq=3fi.0.n,3i1.0.n 1dzr=3ew.0.n,3i0.0.n 1dzs=3ew.0.n,3i1.0.n 1dzt=3ex.0.n,3i0.0.n 1dzu=3ex.0.n,3i1.0.n
            1dzv=3dn.0.n,3i0.0.n 1dzw=3dn.0.n,3i1.0.n 1dzx=3dd.0.n,3i0.0.n 1dzy=3dd.0.n,3i1.0.n 1dzz=3do.0.n,3i0.0.n
            1e00=3do.0.n,3i1.0.n 1e01=3f7.0.n,3i0.0.n 1e02=3f7.0.n,3i1.0.n 1e03=3f8.0.n,3i0.0.n 1e04=3f8.0.n,3i1.0.n
            1e05=3ex.0.n,3dd.0.n 1e06=3ex.0.n,3dn.0.n 1e07=3ex.0.n,3do.0.n 1e08=3ex.0.n,3h2.0.n 1e09=3ex.0.n,3ed.0.n
            1e0a=3ew.0.n,3ed.0.n 1e0b=3f7.0.n,3ed.0.n 1e0c=3f8.0.n,3ed.0.n 1e0d=3ex.0.l,3dd.0.l 1e0e=3ex.0.l,3dn.0.l
            1e0f=3ex.0.l,3do.0.l 1e0g=3ex.0.l,3h2.0.l 1e0h=3ew.0.l,3hg.0.l 1e0i=3ex.0.l,3hg.0.l 1e0j=3fd.0.l,3h2.0.l
            1e0k=3ew.0.m,3dd.0.m 1e0l=3ew.0.m,3dn.0.m 1e0m=3ew.0.m,3do.0.m 1e0n=3ex.0.m,3dd.0.m 1e0o=3ex.0.m,3dn.0.m
            1e0p=3ex.0.m,3do.0.m 1e0q=3fd.0.m,3h2.0.m 1e0r=3fe.0.m,3h2.0.m 1e0s=3ck.0.n,0.25.n 1e0t=3ck.0.o,0.25.o
            1e0u*2=99 1e1c=3d3.0.l,3dd.0.l,3h2.0.l 1e1d=3d3.0.n,3dn.0.n,3dd.0.n 1e1e=3d3.0.l,3dn.0.l,3dd.0.l
            1e1f=3d3.0.l,3dn.0.l,3h2.0.l 1e1g=3d3.0.l,3do.0.l,3h2.0.l 1e1h=3d3.0.l,3h2.0.l,3dd.0.l
            1e1i=3d3.0.l,3h2.0.l,3dn.0.l 1e1j=3d3.0.l,3h2.0.l,3do.0.l 1e1k=3dd.0.n,3h2.0.n,3dn.0.n
            1e1l=3dd.0.l,3h2.0.l,3dn.0.l 1e1m=3dn.0.n,3h2.0.n,3i1.0.n 1e1n=3dn.0.n,3h2.0.n,3i0.0.n
            1e1o=3ew.0.l,3dn.0.l,3dd.0.l 1e1p=3ew.0.l,3dd.0.l,3dn.0.l 1e1q=3ew.0.n,3dd.0.n,3i0.0.n
            1e1r=3ew.0.n,3h2.0.n,3dn.0.n 1e1s=3ew.0.l,3h2.0.l,3dn.0.l 1e1t=3ew.0.l,3h2.0.l,3dd.0.l
            1e1u=3ew.0.n,3h2.0.n,3h2.0.n 1e1v=3ew.0.l,3h2.0.l,3h2.0.l 1e1w=3f7.0.n,3dn.0.n,3dn.0.n
            1e1x=3f7.0.l,3dn.0.l,3dn.0.l 1e1y=3f7.0.n,3h2.0.n,3h2.0.n 1e1z=3ex.0.n,3dn.0.n,3h2.0.n
            1e20=3ex.0.l,3dn.0.l,3h2.0.l 1e21=3ex.0.n,3dd.0.n,3i1.0.n 1e22=3ex.0.n,3h2.0.n,3do.0.n
            1e23=3ex.0.l,3h2.0.l,3do.0.l 1e24=3ex.0.n,3h2.0.n,3h2.0.n 1e25=3ex.0.l,3h2.0.l,3h2.0.l
            1e26=3f8.0.n,3dn.0.n,3i0.0.n 1e27=3f8.0.n,3do.0.n,3h2.0.n 1e28=3f8.0.l,3do.0.l,3h2.0.l
            1e29=3fd.0.n,3h2.0.n,3dn.0.n 1e2a=3fd.0.l,3h2.0.l,3dn.0.l 1e2b=3fd.0.l,3h2.0.l,3h2.0.l
            1e2c=3fd.0.n,3h2.0.n,3i1.0.n 1e2d=3fh.0.n,3dd.0.n,3h2.0.n 1e2e=3fh.0.n,3h2.0.n,3h2.0.n
            1e2f=3fh.0.l,3h2.0.l,3h2.0.l 1e2g=3fh.0.n,3h2.0.n,3i0.0.n 1e2h=3fi.0.n,3h2.0.n,3h2.0.n
            1e2i=3fi.0.n,3h2.0.n,3i1.0.n 1e2j=3fi.0.n,3h2.0.n,3i0.0.n 1e2k=3fq.0.n,3do.0.n,3h2.0.n
            1e2l=3fq.0.l,3do.0.l,3h2.0.l 1e2m=3g2.0.n,3h2.0.n,3dn.0.n 1e2n=3g2.0.n,3h2.0.n,3h2.0.n
            1e2o=3gu.0.n,3dn.0.n,3h2.0.n 1e2p=3gu.0.n,3dn.0.n,3i1.0.n 1e2q=3gu.0.n,3dn.0.n,3i0.0.n
            1e2r=3gu.0.l,3dd.0.l,3dd.0.l 1e2s=3gu.0.n,3dd.0.n,3dd.0.n 1e2t=3gu.0.n,3do.0.n,3h2.0.n
            1e2u=3gu.0.l,3do.0.l,3h2.0.l 1e2v=3gu.0.n,3h2.0.n,3dn.0.n 1e2w=3gu.0.l,3h2.0.l,3dn.0.l
            1e2x=3h2.0.l,3dn.0.l,3dd.0.l 1e2y=3h2.0.l,3dn.0.l,3h2.0.l 1e2z=3h2.0.n,3dn.0.n,3i1.0.n
            1e30=3h2.0.l,3dd.0.l,3dn.0.l 1e31=3h2.0.l,3dd.0.l,3h2.0.l 1e32=3h2.0.l,3do.0.l,3dd.0.l
            1e33=3h2.0.l,3do.0.l,3h2.0.l 1e36=3h2.0.l,3dd.0.l,3do.0.l 1e37=3hg.0.l,3h2.0.l,3dd.0.l
            1e38=3hg.0.l,3h2.0.l,3h2.0.l 1e39=3h6.0.l,3dn.0.l,3h2.0.l 1e3a=3h6.0.n,3dn.0.n,3i0.0.n
            1e3b=3h6.0.n,3dd.0.n,3h2.0.n 1e3c=3h6.0.l,3dd.0.l,3h2.0.l 1e3d=3h6.0.n,3dd.0.n,3i0.0.n
            1e3e=3h6.0.n,3h2.0.n,3i1.0.n 1e3f=3h6.0.n,3h2.0.n,3i0.0.n 1e3g=3i1.0.n,3h2.0.n,3h2.0.n
            1e3h=3i1.0.l,3h2.0.l,3h2.0.l 1e3i=3cm.0.n,3do.0.n,3i1.0.n 1e3j=3d3.0.n,3dd.0.n,3i1.0.n
            1e3k=3d3.0.n,3dd.0.n,3i0.0.n 1e3l=3d3.0.n,3do.0.n,3i1.0.n 1e3m=3d3.0.n,3do.0.n,3i0.0.n
            1e3n=3d3.0.n,3h2.0.n,3i1.0.n 1e3o=3d3.0.n,3h2.0.n,3i0.0.n 1e3p=3dd.0.n,3h2.0.n,3i1.0.n
            1e3q=3dd.0.n,3dn.0.n,3i0.0.n 1e3r=3dd.0.n,3h2.0.n,3i0.0.n 1e3s=3ew.0.n,3do.0.n,3i0.0.n
            1e3t=3f7.0.n,3dn.0.n,3i1.0.n 1e3u=3ex.0.n,3dn.0.n,3i1.0.n 1e3v=3f8.0.n,3dn.0.n,3i1.0.n
            1e3w=3gu.0.n,3dd.0.n,3i1.0.n 1e3x=3gu.0.n,3h2.0.n,3i1.0.n 1e3y=3i1.0.n,3dn.0.n,3i1.0.n
            1e3z=3i1.0.n,3dd.0.n,3i1.0.n 1e40=3i1.0.n,3h2.0.n,3i1.0.n 1e41=3h2.0.n,3h2.0.n,3i1.0.n
            1e42=3g2.0.n,3h2.0.n,3i1.0.n 1e43=3h6.0.n,3dn.0.n,3i1.0.n 1e44=3g2.0.l,3h2.0.l,3dn.0.l
            1e45=3gu.0.l,3dn.0.l,3h2.0.l 1e46=3fh.0.n,3h2.0.n,3i1.0.n 1e47=3g8.0.n,3h2.0.n,3i1.0.n
            1e48=3h6.0.l,3dd.0.l,3dn.0.l 1e49=3h2.0.n,3do.0.n,3i1.0.n 1e4a=3gu.0.l,3dd.0.l,3h2.0.l
            1e4b=3g8.0.n,3h2.0.n,3h2.0.n 1e4c=3gu.0.n,3dd.0.n,3h2.0.n 1e4d=3h6.0.n,3dd.0.n,3dn.0.n
            1e4e=3dd.0.n,3dn.0.n,3i1.0.n 1e4f=3dn.0.n,3dd.0.n,3i1.0.n 1e4g=3h2.0.n,3dd.0.n,3i1.0.n
            1e4h=3fq.0.n,3h2.0.n,3i1.0.n 1e4i=3cm.0.n,3dn.0.n,3i1.0.n 1e4j=3g8.0.l,3h2.0.l,3h2.0.l
            1e4k=3fh.0.l,3dd.0.l,3h2.0.l 1e4l=3f7.0.l,3h2.0.l,3h2.0.l 1e4m=3ew.0.n,3do.0.n,3i1.0.n
            1e4n=3h6.0.n,3dd.0.n,3i1.0.n 1e5s=3f7.0.o,3gu.0.o,3if.0.o 1e5t=3g2.0.o,3gu.0.o,3if.0.o
            1e5u=3ck.0.o,3gu.0.o,3gu.0.o,3hg.0.o 1e5v=3ck.0.o,3g8.0.o,3cm.0.o,3ed.0.o
            1e5w=3h2.0.o,3dn.0.o,3h2.0.o,3dy.0.o 1e5x=3f7.0.o,3gu.0.o,3fh.0.o,3h2.0.o
            1e5y=3ed.0.o,3ew.0.o,3hm.0.o,3gu.0.o 1e5z=3fh.0.o,3gu.0.o,3i1.0.o,3hg.0.o
            1e60=3hm.0.o,3ew.0.o,3gu.0.o,3h2.0.o 1e61=3f7.0.o,3gu.0.o,3i0.0.o
            1e62=3f7.0.o,3gu.0.o,3i0.0.o,9.0.o,3ck.0.o,3gu.0.o,3gu.0.o,3hg.0.o,9.0.o,3fh.0.o,3gu.0.o,3i1.0.o,3hg.0.o,9.0.o,3hm.0.o,3ew.0.o,3gu.0.o,3h2.0.o
            1e63=3dd.0.o,3gu.0.o,9.0.o,3dd.0.o,3gu.0.o,3ck.0.o,3gu.0.o,3hg.0.o 1e64=3ed.0.o,3i2.0.o,3ck.0.o,3gu.0.o
            1e65=hl 1e68= 1e69= 1e6a= 1e6b= 1e6c= 1e6d= 1e6e= 1e6f= 1e6g= 1e6h= 1e6i= 1e6j= 1e6k= 1e6l= 1e6m= 1e6n=
            1e6o=y.0.k 1e6p=1g.0.k 1e6q=3t.0.k 1e6r=1p.0.k 1e6s=1j.0.k 1e6t=2s.0.k 1e6u=2x.0.k 1e6v*2=93.0.k
            1e6x=3c.0.k,3c.0.k,3c.0.k 1e74=0.1b 1e75= 1e76=0.1a 1e77= 1e78= 1e79= 1e7a= 1e7b=0.k 1e7c= 1e7d=0.1a 1e7e=
            1e7f= 1e7g= 1e7h= 1e7i=0.1c 1e7j= 1e7k=3c.0.k,3c.0.k 1e7l=m.0.k 1e7m=l.0.k 1e7n=b.0.k 1e7o=b.0.k
            1e7p*2=6b.0.k 1e7r*2=6f.0.k 1e7t*2=91.0.k 1e7v*2=8z.0.k 1e7x*2=8t.0.k 1e7z*2=8r.0.k 1e81*4=8v.0.k 1e85*2=1h
            1e87*2=6d.0.k 1e89=a.0.2 1e8a=a.0.2 1e8b=a.0.2 1e8c*2=a.0.2 1e8e=b.0.2 1e8f=b.0.2 1e8g=y.0.d 1e8h=1g.0.d
            1e8i=3c.0.d 1e8k=1j.0.d 1e8l=1p.0.d 1e8m=2x.0.d 1e8n=2s.0.d 1e8o=m.0.d 1e8p*2=6b.0.d 1e8r*2=6f.0.d
            1e8t*2=91.0.d 1e8v=9z.0.d 1e8w=9w.0.d 1e8x=9o.0.d 1e8y=pa.0.d 1e8z=d.0.d 1e90=pe.0.d 1e91=pg.0.d 1e92=pf.0.d
            1e94=9u.0.d 1e95=2m5.0.d 1e96=a0.0.d 1e97=9n.0.d 1e9c=0.25.o 1e9d=0.25.m 1e9e=0.28.o 1e9f= 1e9g=0.2b.o
            1e9i=0.2e.o 1e9j=0.2e.m 1e9k=0.2i.o 1e9l=0.2i.m 1e9m=0.2l.o 1e9n=0.2l.m 1e9o=0.2o.o 1e9p=0.2o.m 1e9q=0.2p.o
            1e9r=0.2p.m 1e9s*2=3c6.0.o 1e9u=3c7.0.n 1e9v=3c8.0.o 1e9w=3c8.0.n 1e9x=3cb.0.o 1e9y=3cb.0.n 1e9z=3cc.0.o
            1ea0=3cc.0.n 1ea1=3cg.0.o 1ea2=3cg.0.n 1ea3=3cg.0.l 1ea4=3cg.0.m 1ea5=3ck.0.o 1ea6=3ck.0.n 1ea7=3cm.0.o
            1ea8=3cm.0.n 1ea9=3cm.0.l 1eaa=3cm.0.m 1eab=3d2.0.o 1eac=3d2.0.n 1ead=3d3.0.o 1eae=3d3.0.n 1eaf=3d3.0.l
            1eag=3d3.0.m 1eah=3d4.0.o 1eai=3d4.0.n 1eaj=3d4.0.l 1eak=3d4.0.m 1eal=3dd.0.o 1eam=3dd.0.n 1ean=3dd.0.l
            1eao=3dd.0.m 1eap=3dn.0.o 1eaq=3dn.0.n 1ear=3dn.0.l 1eas=3dn.0.m 1eat=3do.0.o 1eau=3do.0.n 1eav=3do.0.l
            1eaw=3do.0.m 1eax=3dy.0.o 1eay=3dy.0.n 1eaz=3dz.0.o 1eb0=3dz.0.n 1eb1=3ed.0.o 1eb2=3ed.0.n 1eb3=3ee.0.o
            1eb4=3ee.0.n 1eb5=3ew.0.o 1eb6=3ew.0.n 1eb7=3ew.0.l 1eb8=3ew.0.m 1eb9=3ex.0.o 1eba=3ex.0.n 1ebb=3ex.0.l
            1ebc=3ex.0.m 1ebd=3f7.0.o 1ebe=3f7.0.n 1ebf=3f7.0.l 1ebg=3f7.0.m 1ebh=3f8.0.o 1ebi=3f8.0.n 1ebj=3f8.0.l
            1ebk=3f8.0.m 1ebl=3fd.0.o 1ebm=3fd.0.n 1ebn=3fd.0.l 1ebo=3fd.0.m 1ebp=3fe.0.o 1ebq=3fe.0.n 1ebr=3fe.0.l
            1ebs=3fe.0.m 1ebt=3fh.0.o 1ebu=3fh.0.n 1ebv=3fh.0.l 1ebw=3fh.0.m 1ebx=3fi.0.o 1eby=3fi.0.n 1ebz=3fi.0.l
            1ec0=3fi.0.m 1ec1=3fq.0.o 1ec2=3fq.0.n 1ec3=3fq.0.l 1ec4=3fq.0.m 1ec5=3g2.0.o 1ec6=3g2.0.n 1ec7=3g2.0.l
            1ec8=3g2.0.m 1ec9=3g8.0.o 1eca=3g8.0.n 1ecb=3g8.0.l 1ecc=3g8.0.m 1ecd=3gu.0.o 1ece=3gu.0.n 1ecf=3gu.0.l
            1ecg=3gu.0.m 1ech=3h2.0.o 1eci=3h2.0.n 1ecj=3h2.0.l 1eck=3h2.0.m 1ecl=3h6.0.o 1ecm=3h6.0.n 1ecn=3h6.0.l
            1eco=3h6.0.m 1ecp=3hg.0.o 1ecq=3hg.0.n 1ecr=3hg.0.l 1ecs=3hg.0.m 1ect=3hm.0.o 1ecu=3hm.0.n 1ecv=3i0.0.o
            1ecw=3i0.0.n 1ecx=3i1.0.o 1ecy=3i1.0.n 1ecz=3i1.0.l 1ed0=3i1.0.m 1ed1=3gu.0.o,3c7.0.o 1ed2=3gu.0.n,3c7.0.n
            1ed3=3gu.0.o,3c8.0.o 1ed4=3gu.0.n,3c8.0.n 1ed5=3gu.0.o,3cc.0.o 1ed6=3gu.0.n,3cc.0.n 1ed7=3gu.0.o,3ck.0.o
            1ed8=3gu.0.n,3ck.0.n 1edb= 1edd=2s.0.1 1ede=60.0.1 1edf=9z.0.1 1edg=2m5.0.1 1edh=a0.0.1 1edi=9w.0.1
            1edj=5t.0.1 1edk*2=6b.0.1 1edm=9o.0.1 1edn=pa.0.1 1edo=y.0.1 1edp=d.0.1 1edq=3c.0.1 1edr=9t.0.1
            1eds*a=2nf.0.1 1ee2=1p.0.1 1ee3=1j.0.1 1ee4*3=pe.0.1 1ee7=2x.0.1 1ee8=9n.0.1 1ee9=2np.0.7 1eea=2o3.0.7
            1eeb=2oe.0.7 1eec=2on.0.7 1eed=2p0.0.7 1eee=2pn.0.7 1eef=2pw.0.7 1eeg=2q8.0.7 1eeh=2qk.0.7 1eei=2qw.0.7
            1eej=2r3.0.7 1eek=2rc.0.7 1eel=2rx.0.7 1eem=2s6.0.7 1een=2sl.0.7 1eeo=2te.0.7 1eep=2tq.0.7 1eeq=2tx.0.7
            1eer=2ur.0.7 1ees=2v7.0.7 1eet=2vi.0.7 1eeu=2w6.0.7 1eev=2wf.0.7 1eew=2wk.0.7 1eex=2wt.0.7 1eey=2x0.0.7
            1eez=6d.0.1 1ef0=9u.0.1 1ef1=6e.0.1 1ef2=e5.0.1 1ef3=b.0.1 1ef4=e2.0.1 1ef5=2np.0.1 1ef6=2o3.0.1
            1ef7=2oe.0.1 1ef8=2on.0.1 1ef9=2p0.0.1 1efa=2pn.0.1 1efb=2pw.0.1 1efc=2q8.0.1 1efd=2qk.0.1 1efe=2qw.0.1
            1eff=2r3.0.1 1efg=2rc.0.1 1efh=2rx.0.1 1efi=2s6.0.1 1efj=2sl.0.1 1efk=2te.0.1 1efl=2tq.0.1 1efm=2tx.0.1
            1efn=2ur.0.1 1efo=2v7.0.1 1efp=2vi.0.1 1efq=2w6.0.1 1efr=2wf.0.1 1efs=2wk.0.1 1eft=2wt.0.1 1efu=2x0.0.1
            1efv=6f.0.1 1efw=pi.0.1 1efx=6g.0.1 1efy=pk.0.1 1efz*2=6x.0.1 1eg1=3t.0.g 1eg2*2=8v.0.g 1eg4=1g.0.g
            1eg5=x.0.g 1eg6=73n.0.g 1eg7*5=72d.0.e 1egc*3=73c.0.e 1egf=72u.0.e 1egg=2m1.0.g 1egh*18=72d.0.g 1ehp=73o.0.g
            1ehq=0.n.g 1ehr=0.o.g 1ehs=6vx.0.g 1eht*2=6sg.0.g 1ehv=6ym.0.g 1ehw=6si.0.g 1ehx*2=6yo.0.g 1ehz*3=6sj.0.g
            1ei2*6=6ys.0.g 1ei8=6t6.0.g 1ei9*3=6sm.0.g 1eic=6td.0.g 1eid*a=6sp.0.g 1eiq*6=6vy.0.g 1eiy*6=6w4.0.g
            1ej6*6=6wa.0.g 1eje*3=6wg.0.g 1ejk=2m4.0.1 1ejl=2m6.0.1 1ejm=ph.0.1 1ejn=e6.0.1 1ejo=pj.0.1 1ejp=2m7.0.1
            1ejq=2ms.0.1 1ejs=13n.0.g 1ejt=lw.0.g 1eju=ly.0.g 1ejv=lx.0.g 1ejw=lz.0.g 1ejx=181.0.g 1ejy=198.0.g 1ek9=
            1eka= 1ekb= 1ekc=2jy
            """);

    private UnicodeWeights() {}
}
