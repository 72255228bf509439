//! The choices that an assessment rests on, where a code is silent.

use super::Note;

catalogue! {
    choice_table_stiffness()
        "Cracked stiffness follows Table 4.2, and a tenth of the torsional stiffness is kept."
        "Etkin kesit rijitlikleri Tablo 4.2'den alındı; burulma rijitliğinin onda biri korundu.";
    choice_yield_stiffness()
        "Cracked stiffness follows each member's yield moment and yield rotation, by equation 5.2."
        "Etkin kesit rijitlikleri her elemanın akma momenti ve akma dönmesinden, Denklem 5.2 ile bulundu.";
    choice_rigid_joints()
        "Joints are rigid, and hinges form at their faces. The slab adds strength only to beams with a flange."
        "Birleşimler rijittir; mafsallar birleşim yüzlerinde oluşur. Döşeme yalnızca tablalı kirişlerin dayanımına katılır.";
    choice_centreline()
        "Members run and hinge from axis to axis. The slab adds strength only to beams with a flange."
        "Elemanlar akstan aksa uzanır ve orada mafsallaşır. Döşeme yalnızca tablalı kirişlerin dayanımına katılır.";
    choice_yield_moment(concrete: f64)
        "A section yields when its concrete reaches {concrete} or its steel 0.01, whichever comes first."
        "Beton {concrete} ya da donatı 0,01 birim şekildeğiştirmesine ulaşınca (hangisi önce ise) kesit akmış sayılır.";
    choice_materials()
        "The cover's stress falls to zero between strains of 0.0035 and 0.005. Ribbed steel hardens by 15 %."
        "Kabuk betonunun gerilmesi 0,0035 ile 0,005 arasında sıfıra iner. Nervürlü donatı %15 pekleşir.";
    choice_wall_hinges()
        "Walls can hinge at the head of each storey as well as at its foot."
        "Perdeler her katın alt ucunda olduğu gibi üst ucunda da mafsallaşabilir.";
    choice_vertical_term()
        "The vertical earthquake raises the dead load to (1 + 0.2·S_DS)·G."
        "Düşey deprem etkisi, sabit yükü (1 + 0,2·S_DS)·G değerine çıkarır.";
    choice_directions()
        "Each direction is combined with 30 % of either sense of the one across it, which gives eight cases."
        "Her yön, dik doğrultunun her iki yönünün %30'u ile birleştirilir; böylece sekiz durum oluşur.";
    choice_post_yield_slope()
        "Past the curve's peak, the demand is the mean of time histories, and never less than the spectral one. They follow the whole curve with the peak-oriented rule and 5 % damping, under records scaled in amplitude. No artificial records are made for a building that is in collapse before even the bilinear curve of equal area starts to fall."
        "Eğrinin tepe noktasından sonra talep, zaman tanım alanındaki hesapların ortalamasıdır ve spektral talepten küçük alınmaz. Bu hesaplar, genlikçe ölçeklenmiş kayıtlar altında, eğrinin tamamını tepe yönelimli kuralla ve %5 sönümle izler. Eşit alanlı iki doğrulu eğri henüz düşmeye başlamadan göçme durumuna gelen bina için yapay kayıt üretilmez.";
    choice_rotations()
        "Damage is judged by plastic rotation, so every hinge that yields has at least significant damage. φ_u is read at the core's edge, under the current axial force."
        "Hasar plastik dönmeyle belirlenir; akan her mafsal en az belirgin hasarlıdır. φ_u, o andaki eksenel kuvvet altında çekirdek kenarında okunur.";
    choice_strains(first: &str, second: &str, third: &str)
        "Damage is judged by strains at the total curvature: at the section's edge for {first}, and at the core's edge for {second} and {third}."
        "Hasar, toplam eğrilikteki birim şekildeğiştirmelerle belirlenir: {first} için kesit kenarında, {second} ve {third} için çekirdek kenarında.";
    choice_two_axes()
        "A column's or wall's two demand-to-limit ratios combine as the root of their squares, and its axial strain must also stay within the strain limits."
        "Kolon ve perdelerde iki eksendeki talep/sınır oranları, karelerinin toplamının kareköküyle birleştirilir; eksenel birim şekildeğiştirme de sınırları aşmamalıdır.";
    choice_shear_reduction()
        "The reduction for high shear is applied once, to the finished limits, with the largest shear so far."
        "Yüksek kesme kuvveti azaltması, o ana kadarki en büyük kesme kuvvetiyle, hesaplanmış sınırlara bir kez uygulanır.";
    choice_knowledge()
        "The knowledge factor multiplies moment, shear and joint strengths, and not stiffness, axial strength or deformation limits."
        "Bilgi düzeyi katsayısı moment, kesme ve birleşim dayanımlarını çarpar; rijitliği, eksenel dayanımı ve şekildeğiştirme sınırlarını değiştirmez.";
    choice_computed_shear()
        "A member is brittle once its computed shear passes its strength."
        "Hesaplanan kesme kuvveti dayanımını aşan eleman gevrektir.";
    choice_capacity_shear()
        "A member is brittle if the shear that goes with its moment capacities, or the elastic one where that is smaller, passes its strength. At a joint with strong columns, these share the beams' capacities."
        "Moment kapasiteleriyle uyumlu kesme kuvveti (daha küçükse elastik kesme kuvveti) dayanımını aşan eleman gevrektir. Kolonları güçlü olan bir birleşimde kolonlar, kirişlerin kapasitelerini paylaşır.";
    choice_concrete_shear_kept()
        "The concrete's share of the shear strength is always kept."
        "Kesme dayanımında betonun katkısı her zaman korunur.";
    choice_concrete_shear_dropped()
        "The concrete's share of the shear strength is dropped where design would drop it."
        "Tasarımda ihmal edildiği yerlerde betonun kesme dayanımına katkısı sıfır alınır.";
    choice_joints(pull: Note)
        "Beams are taken as centred on their columns; a joint with a beam flush to one face is weaker. {pull} A brittle joint counts with the column under it."
        "Kirişler kolonları ortalıyor kabul edilir; kirişi kolon yüzüne dayalı bir birleşim daha zayıftır. {pull} Gevrek birleşim, altındaki kolonla birlikte sayılır.";
    choice_hoops()
        "A section's hoops hold for the member's whole length, for shear as well as confinement. If they are wider apart in the middle, its shear strength there is lower."
        "Kesitteki etriyeler, sargı ve kesme için elemanın tüm boyunca geçerli sayılır. Orta bölgede aralık daha genişse oradaki kesme dayanımı daha düşüktür.";
    choice_not_modelled()
        "Floors are rigid and bases do not settle or rock. Infill walls, short columns, short laps, corrosion and snow count only where the model has them; where they exist, the code asks for them."
        "Döşemeler rijittir; tabanlar oturmaz ve dönmez. Dolgu duvarlar, kısa kolonlar, kısa bindirmeler, korozyon ve kar yalnızca modelde varsa hesaba katılır; binada varsa yönetmelik bunların gözönüne alınmasını ister.";
    choice_constant_pattern()
        "The load pattern stays that of the first step, although the code prefers a variable one where P-Δ matters."
        "Yük dağılımı ilk adımdaki gibi sabit tutulur; yönetmelik P-Δ'nın önemli olduğu durumlarda değişken dağılımı yeğler.";
    choice_both_ends(limit: &str)
        "The both-ends rule counts columns and walls that are past the {limit} limit at head and foot."
        "İki uç kuralında, alt ve üst ucu {limit} sınırını aşan kolon ve perdeler sayılır.";
    choice_beam_count()
        "Beam shares count the beams that run in the direction of loading, each from support to support, with all its sagging rotation taken as one hinge."
        "Kiriş oranlarında, yükleme doğrultusundaki kirişler mesnetten mesnete birer kez sayılır; bir kirişin bütün pozitif moment dönmesi tek mafsalda toplanır.";
    pull_in_proportion()
        "Beam bars pull on a joint with 1.25·f_y times the share of the beam's strength that is reached."
        "Kiriş donatıları birleşime, 1,25·f_y ile kiriş dayanımının kullanılan oranının çarpımı kadar gerilme aktarır.";
    pull_in_full()
        "Along the earthquake, beam bars pull on a joint with the whole 1.25·f_y, however small the earthquake."
        "Deprem doğrultusunda kiriş donatıları, deprem ne kadar küçük olursa olsun birleşime 1,25·f_y gerilmesinin tamamını aktarır.";
    choice_beam_ends()
        "Beam shares count the beams that run in the direction of loading, each from support to support. Only their ends are checked, and the analysis is of first order."
        "Kiriş oranlarında, yükleme doğrultusundaki kirişler mesnetten mesnete birer kez sayılır. Yalnızca uç kesitleri denetlenir; hesap birinci mertebedendir.";
    choice_strong_columns()
        "The both-ends rule spares a column that is 1.2 times as strong as the beams at both its joints. The base counts as such a joint."
        "İki uç kuralında, her iki birleşiminde de kirişlerden 1,2 kat güçlü olan kolonlar sayılmaz. Temel böyle bir birleşim kabul edilir.";
    choice_cap_in_assessment()
        "The period is Rayleigh's, and at most 1.4·T_pA as in a design, which is the safer reading."
        "Periyot Rayleigh formülüyle bulunur ve tasarımdaki gibi 1,4·T_pA ile sınırlanır; bu, güvenli taraftaki yorumdur.";
    choice_modal_unscaled()
        "Each force and chord rotation is combined by CQC and takes its sign in the dominant mode. Nothing is raised to the static base shear."
        "Her iç kuvvet ve eksen dönmesi CQC ile birleştirilir ve hâkim moddaki işaretini alır. Sonuçlar eşdeğer taban kesme kuvvetine göre büyütülmez.";
    choice_eko()
        "A member's EKO is that of its worse end. A column's or wall's two moments count together, against its yield surface."
        "Bir elemanın EKO değeri, daha elverişsiz ucununkidir. Kolon ve perdelerde iki eksendeki moment, akma yüzeyine göre birlikte değerlendirilir.";
    choice_chords()
        "θ_y follows from the uncracked stiffness, with the far end yielding in the opposite sense, and is never below zero. Limits are read under the axial force of Ra = 4."
        "θ_y, çatlamamış kesit rijitliğiyle ve karşı ucun ters yönde aktığı kabulüyle bulunur; sıfırdan küçük alınmaz. Sınırlar Ra = 4 ile bulunan eksenel kuvvet altında okunur.";
    choice_axial_stiffness()
        "Beams keep 0.40 of their bending stiffness, and columns and walls 0.40 to 0.80 by their gravity load. All of the shear stiffness and a tenth of the torsional is kept."
        "Eğilme rijitliği çarpanı kirişlerde 0,40; kolon ve perdelerde düşey yüke göre 0,40 ile 0,80 arasındadır. Kayma rijitliğinin tamamı, burulma rijitliğinin onda biri korunur.";
    choice_hoop_share()
        "ρ_s/ρ_sm is the hoop area over that of a new design, in the worse direction; for a beam, over two ø8 legs at the widest spacing allowed. Hoops with 90° hooks do not count, and no limit lies beyond ε_cu."
        "ρ_s/ρ_sm, elverişsiz doğrultuda mevcut etriye alanının yeni tasarımda gerekene oranıdır; kirişlerde gereken alan, izin verilen en büyük aralıkta iki kollu ø8'dir. 90° kancalı etriyeler sayılmaz; hiçbir sınır ε_cu değerini aşmaz.";
    choice_directions_apart()
        "Both senses of both directions are applied apart, with no vertical earthquake and no accidental eccentricity."
        "Her iki doğrultunun her iki yönü ayrı ayrı uygulanır; düşey deprem ve ek dışmerkezlik yoktur.";
    choice_sloping_fit()
        "The second branch of the bilinear diagram ends on the capacity diagram at the demand."
        "İki doğrulu diyagramın ikinci doğrusu, talep noktasında kapasite diyagramı üzerinde biter.";
    choice_residual_ratio()
        "Gravity moments are not redistributed, and r is infinite if they use the whole capacity. A column or wall is followed from its gravity forces to its yield surface, with no more axial force than the beams above can deliver."
        "Düşey yük momentleri yeniden dağıtılmaz; kapasitenin tamamını tüketirlerse r sonsuzdur. Kolon ve perdelerde düşey yük noktasından akma yüzeyine gidilir; eksenel kuvvet, üstteki kirişlerin aktarabileceği değerle sınırlanır.";
    choice_column_shares()
        "Shear shares are among a storey's columns alone, and CG allows no wall advanced damage. Brittle members count as collapsed."
        "Kesme kuvveti payları yalnızca kattaki kolonlar arasında hesaplanır; CG hiçbir perdenin ileri hasarlı olmasına izin vermez. Gevrek elemanlar Göçme Bölgesi'nde sayılır.";
    choice_joined_walls()
        "Joined walls are one bar at their centroid, with their whole flanges. The legs along a direction take all of its shear, the least confined end sets the limits, and warping is left out."
        "Birleşik perdeler, başlıklarının tamamıyla ağırlık merkezinde tek çubuktur. Bir doğrultudaki kesmeyi o doğrultudaki kollar alır, sınırları en az sargılı uç belirler, çarpılma ihmal edilir.";
    choice_circles()
        "In shear a circular column is D wide and 0.8·D deep, and its hoops count with π/4 of two legs. Its joints are those of the square with its area."
        "Dairesel kolon kesmede D genişliğinde ve 0,8·D faydalı yüksekliğinde alınır; etriyeleri iki kolun π/4'ü kadar sayılır. Birleşimleri, aynı alanlı karenin birleşimleridir.";
    choice_new_concrete()
        "Added members and RC jackets have their design strengths, with no knowledge factor. A jacketed section counts at 0.9, with its old bars and without its old hoops. Anchors and foundations are not checked."
        "Eklenen elemanlar ve betonarme mantolar, bilgi düzeyi katsayısı olmadan tasarım dayanımlarıyla alınır. Mantolu kesit 0,9 ile çarpılır; eski boyuna donatı sayılır, eski etriyeler sayılmaz. Ankrajlar ve temeller kontrol edilmez.";
    choice_wraps()
        "FRP and jackets that stop at the floors raise neither the moment nor the axial strength, and do not strengthen the joints."
        "LP sargı ve katlar arasında sürekli olmayan mantolar moment ve eksenel dayanımı arttırmaz, birleşimleri güçlendirmez.";
    choice_struts()
        "Each infill is two struts from joint to joint that carry only compression and no gravity. They put no shear into the columns' length, and lose all strength at the drift of FEMA 356 Table 7-9, most of which is not confirmed against the printed standard."
        "Her dolgu duvar, düğümden düğüme uzanan, yalnızca basınç alan ve düşey yük taşımayan iki çubuktur. Çubuklar kolon boyuna kesme aktarmaz ve FEMA 356 Tablo 7-9'daki ötelemede bütün dayanımlarını yitirir; bu tablonun çoğu basılı standartla doğrulanmadı.";
    choice_racking()
        "Each infill stays elastic with the stiffness of one strut, shared between its two diagonals."
        "Her dolgu duvar, iki köşegenine paylaştırılmış tek bir basınç çubuğunun rijitliğiyle elastik kalır.";
    choice_shear_loss()
        "A member that reaches its shear strength in one push loses all of its sway shear at once, and goes on carrying its gravity load. Joints do not fail in the push."
        "Bir itmede kesme dayanımına ulaşan eleman yatay yükten gelen kesmesinin tamamını birden yitirir, düşey yükünü taşımayı sürdürür. Birleşimler itme sırasında göçmez.";
}
