//! The words on charts and tables.

use super::Note;

catalogue! {
    verbatim(text: &str) "{text}" "{text}";
    zone_limited() "Limited" "Sınırlı";
    zone_significant() "Significant" "Belirgin";
    zone_advanced() "Advanced" "İleri";
    zone_collapse() "Collapse" "Göçme";
    level_sh() "Limited Damage (SH)" "Sınırlı Hasar (SH)";
    level_kh() "Controlled Damage (KH)" "Kontrollü Hasar (KH)";
    level_go() "Collapse Prevention (GÖ)" "Göçmenin Önlenmesi (GÖ)";
    level_collapse() "Collapse" "Göçme Durumu";
    if_strengthened(verdict: Note)
        "If the brittle members are strengthened: {verdict}"
        "Gevrek elemanlar güçlendirilirse: {verdict}";
}
