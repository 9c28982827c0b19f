"""Short made-up lists in the code pages in which Excel saves CSV, by language."""

import random
from typing import NamedTuple


class Language(NamedTuple):
    encoding: str
    header: str
    surnames: str
    procedures: str


LANGUAGES = {
    "pt": Language(
        "cp1252",
        "Código|Cirurgião|Procedimento|Duração",
        "Conceição|Gonçalves|Araújo|Simões|Magalhães|Silva|Brandão|Sá|Antônio|Assunção|Costa",
        "Redução de fratura|Correção de hérnia|Biópsia de mama|Colecistectomia|Ressecção de cólon"
        "|Amputação do pé|Exérese de lesão|Artroplastia|Punção|Drenagem de abscesso",
    ),
    "es": Language(
        "cp1252",
        "Nº|Cirujano|Intervención|Duración",
        "Muñoz|García|Pérez|Ibáñez|Rodríguez|Núñez|López|Peña|Álvarez|Torres|Argüello",
        "Colecistectomía|Prótesis de cadera|Resección de riñón|Cesárea|Túnel carpiano|Catarata"
        "|Apendicectomía|Extirpación de uña|Hernia inguinal|Fijación de muñeca",
    ),
    "fr": Language(
        "cp1252",
        "N°|Chirurgien|Intervention|Durée",
        "Lefèvre|Béranger|François|Noël|Lemaître|Dupont|Côté|Émery|Hélène|Lebœuf|Martin",
        "Prothèse de hanche|Cholécystectomie|Césarienne|Exérèse d’un kyste|Thyroïdectomie"
        "|Cataracte|Ostéosynthèse|Arthroscopie de l’épaule|Greffe à froid|Abcès",
    ),
    "de": Language(
        "cp1252",
        "Nr|Operateur|Eingriff|Dauer",
        "Müller|Schäfer|Köhler|Weiß|Jäger|Öztürk|Schmidt|Größe|Krüger|Bauer",
        "Hüftprothese|Schilddrüse|Gefäßbypass|Fußamputation|Leistenhernie|Nasennebenhöhle"
        "|Knie-TEP|Brustvergrößerung|Ösophagus|Spülung",
    ),
    "it": Language(
        "cp1252",
        "N.|Chirurgo|Intervento|Durata",
        "Niccolò|Cantù|Calò|Rossi|Foà|Mosè|Bianchi|Russo|Viganò|Lanzà",
        "Ernia inguinale|Protesi d’anca|Cavità nasale|Estremità|Obesità|Colecistectomia",
    ),
    "nordic": Language(
        "cp1252",
        "Nr|Kirurg|Inngrep|Varighet",
        "Sørensen|Åberg|Bjørn|Lindström|Kjær|Hansen|Næss|Mäkinen|Østergaard|Håkansson",
        "Hofteprotese|Galleblære|Grå stær|Knäprotes|Hånd|Øre|Ljumskbråck|Fjerning av føflekk",
    ),
    "en": Language(
        "cp1252",
        "Case|Surgeon|Procedure|Duration",
        "O’Brien|Smith|Jones|Zoë Hall|Patel|Brontë|D’Arcy|Taylor|Renée Fox",
        "Hip – left|Knee ± patella|Hernia|Biopsy ×2|“Redo” graft|Scope 30°|Cataract|Ménière’s",
    ),
    "pl": Language(
        "cp1250",
        "Nr|Chirurg|Zabieg|Czas",
        "Wiśniewski|Dąbrowski|Woźniak|Kamiński|Zając|Król|Nowak|Pawłowski|Żak|Jędrzejczyk",
        "Usunięcie pęcherzyka|Przepuklina|Złamanie kości|Zaćma|Cięcie cesarskie|Żylaki"
        "|Wycięcie wyrostka|Artroskopia|Operacja kręgosłupa|Zespół cieśni",
    ),
    "cs": Language(
        "cp1250",
        "Číslo|Operatér|Výkon|Délka",
        "Dvořák|Novák|Černý|Němec|Růžička|Šťastný|Svoboda|Kučera|Beneš|Kříž",
        "Náhrada kyčle|Tříselná kýla|Císařský řez|Šedý zákal|Žlučník|Křečové žíly|Štítná žláza"
        "|Artroskopie|Resekce střeva|Odstranění dělohy",
    ),
    "hu": Language(
        "cp1250",
        "Szám|Sebész|Műtét|Időtartam",
        "Szűcs|Kovács|Tóth|Erdős|Nagy|Győri|Fűzi|Lőrincz|Török",
        "Csípőprotézis|Sérvműtét|Epehólyag|Császármetszés|Szürkehályog|Tüdő|Bőrátültetés",
    ),
    "hr-ro": Language(
        "cp1250",
        "Broj|Kirurg|Zahvat|Trajanje",
        "Kovačević|Jurić|Đurić|Babić|Horvat|Ştefănescu|Bălan|Ţurcanu|Popescu",
        "Žučni mjehur|Štitnjača|Carski rez|Proteză de şold|Hernie inghinală|Cataractă|Rezecţie",
    ),
    "ru": Language(
        "cp1251",
        "№|Хирург|Операция|Длительность",
        "Иванов|Петрова|Смирнов А.В.|Кузнецов|Ким|Соколова|Шевченко|Фёдоров|Ильїн|Цой",
        "Холецистэктомия|Аппендэктомия|Удаление грыжи|Кесарево сечение|Биопсия|ТУР|Катаракта"
        "|Резекция желудка|Видалення жовчного міхура|Эндопротез ТБС",
    ),
    "zh": Language(
        "gb18030",
        "编号|主刀医生|手术名称|时长",
        "张三|李四|王伟|陈医生|刘芳|赵强|黄丽|周敏|欧阳修|测试甲|孙鑫|闫婷",
        "胆囊切除术|阑尾切除术|全膝关节置换术|剖宫产|白内障|甲状腺切除|腹股沟疝修补术|胃镜"
        "|B超引导穿刺|髋关节置换",
    ),
    "zh-TW": Language(
        "cp950",
        "編號|主刀醫師|手術名稱|時間",
        "張三|李四|王偉|陳醫師|林志明|黃美玲|吳淑芬|許家豪|蔡宜君|測試甲|鄭雅婷",
        "膽囊切除術|闌尾切除術|全膝關節置換術|剖腹產|白內障|甲狀腺切除|疝氣修補術|胃鏡|痔瘡",
    ),
    "ja": Language(
        "cp932",
        "番号|執刀医|術式|所要時間",
        "山田|佐藤|鈴木|高橋|田中|渡辺|伊藤|ﾔﾏﾀﾞ ﾀﾛｳ|中村|こばやし|齋藤",
        "胆嚢摘出術|虫垂切除術|人工膝関節置換術|帝王切開|白内障|鼠径ヘルニア|胃がん手術|ステント",
    ),
    "ko": Language(
        "cp949",
        "번호|집도의|수술명|소요시간",
        "홍길동|김철수|이영희|박민수|최지우|정하늘|강민준|조은서|윤서연|임꺽정",
        "담낭절제술|충수절제술|슬관절 치환술|제왕절개|백내장|갑상선 절제|탈장 교정술|위내시경",
    ),
}


def legacy_list(dice: random.Random, language: Language, rows: int) -> str:
    """With English or native headers, perhaps in capitals, perhaps with one column of text."""
    header = language.header if dice.random() < 0.3 else "id|surgeon|procedure|surgery"
    columns = dice.choice([(0, 1, 2, 3), (0, 1, 2, 3), (0, 1, 3), (0, 2, 3)])
    surnames, procedures = language.surnames.split("|"), language.procedures.split("|")
    table = [header.split("|")]
    table += [[str(n), dice.choice(surnames), dice.choice(procedures), "60"] for n in range(rows)]
    separator = dice.choice(",;\t")
    text = "".join(separator.join(row[c] for c in columns) + "\r\n" for row in table)
    return text.upper() if dice.random() < 0.3 else text
