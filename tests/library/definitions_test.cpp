#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "document/members.h"
#include "library/examples.h"

namespace swapdiff::test {
namespace {

/// "name first-last" for each definition, with lines from 1.
Lines members_of(const char* path, const std::string& text) {
  const Document document(Text(Bytes(text)), language_of(path, text));
  std::vector<Member> members;
  append_members(document, {0, document.text().line_count()}, members);
  Lines found;
  for (MemberIndex index = 0; index < members.size(); ++index) {
    found.push_back(qualified_name(members, index) + ' ' +
                    std::to_string(members[index].lines.begin + 1) + '-' +
                    std::to_string(members[index].lines.end));
  }
  return found;
}

TEST(Members, OfC) {
  EXPECT_EQ(members_of("a.c", R"(/* Opens it. */
static struct door *
open_door(const char *name, /* or ";" */
          int flags)
{
	list_for_each(item, all) {
		knock(item);
	}
	puts(
"usage: door",
NULL);
out:
	return NULL;
}
int declared(void);
typedef struct {
	int (*close)(void);
} handle;
struct door doors[] = {
	{ "front" },
};
#define MAKE(x) \
static void made(void) { }
)"),
            (Lines{"open_door 1-14", "handle 16-18", "MAKE 22-23"}));
}

TEST(Members, OfCpp) {
  EXPECT_EQ(members_of("a.cpp", R"(namespace shop {
template <class T>
class Box final : public Base {
 public:
  explicit Box(T item) : item_(item) {}
  ~Box() { drop(); }
  [[nodiscard]] bool operator==(const Box& other) const;
};
void Scale::weigh() const {
}
TEST(Box, Opens) {
}
}
)"),
            (Lines{"Box 2-8", "Box.Box 5-5", "Box.~Box 6-6", "Box.operator== 7-7",
                   "Scale::weigh 9-10", "TEST(Box, Opens) 11-12"}));
}

TEST(Members, OfJavaAndItsKin) {
  EXPECT_EQ(members_of("A.java", R"(public class Cart
    extends Base {
  @Test(expected = Oops.class,
        timeout = 5)
  public <T> Map.Entry<T, T> first(@Named("a;b") T item)
      throws Oops {
    synchronized (lock) {
    }
  }
  interface Sink { 
    void take(int item);
  }
}
)"),
            (Lines{"Cart 1-13", "Cart.first 3-9", "Cart.Sink 10-12", "Cart.Sink.take 11-11"}));
  EXPECT_EQ(members_of("a.kt",
                       "data class Cart(val n: Int) {\n  override fun List<T>.sum() = 0\n  fun "
                       "pay() {\n    launch(io) {\n    }\n  }\n}\n"),
            (Lines{"Cart 1-7", "Cart.List<T>.sum 2-2", "Cart.pay 3-6"}));
  EXPECT_EQ(
      members_of(
          "a.cs",
          "internal class Cart\n{\n    object Pay(int n)\n    {\n    }\n    int Size() => 1;\n}\n"),
      (Lines{"Cart 1-7", "Cart.Pay 3-5", "Cart.Size 6-6"}));
  EXPECT_EQ(members_of("a.scala", "object Cart {\n  def pay(n: Int): Int =\n    n\n}\n"),
            (Lines{"Cart 1-4", "Cart.pay 2-3"}));
  EXPECT_EQ(members_of("a.swift",
                       "extension Cart {\n  init(n: Int) {\n  }\n  class func pay() {\n  }\n}\n"),
            (Lines{"Cart 1-6", "Cart.init 2-3", "Cart.pay 4-5"}));
  EXPECT_EQ(members_of("a.dart", "class Cart {\n  Future<void> pay() async {\n  }\n}\n"),
            (Lines{"Cart 1-4", "Cart.pay 2-3"}));
  EXPECT_EQ(members_of("a.m", "@implementation Cart\n- (void)pay:(int)n {\n}\n@end\n"),
            Lines{"pay 2-3"});
}

TEST(Members, OfGoAndRust) {
  EXPECT_EQ(members_of("a.go",
                       "type Cart struct {\n}\nfunc (c *Cart[T]) Pay() {\n\trun(\n\t\tfunc(n int) "
                       "error {\n\t\t})\n\ts := `\nfunc no() {\n`\n}\n"),
            (Lines{"Cart 1-2", "Cart.Pay 3-10"}));
  EXPECT_EQ(
      members_of("a.rs",
                 "impl<T> Show for Cart<T> {\n    #[inline]\n    pub(crate) fn show<U>(&self)\n    "
                 "where\n        U: Copy,\n    {\n    }\n}\nmacro_rules! pay {\n}\n"),
      (Lines{"impl<T> Show for Cart<T> 1-8", "Cart.show 2-7", "pay 9-10"}));
}

TEST(Members, OfJavaScript) {
  EXPECT_EQ(members_of("a.ts", R"(export const half = (n: number): number => n / 2;
Cart.prototype.pay = function (card) {
  const sizes = items.map((item) => item.size)
  charge(card)
  if (sizes) {
  }
}
class Till {
  async open<T>(key: T): Promise<void> {
  }
  #lock() {
  }
}
app.get('/cart', (request) => {
})
describe('till', () => {
  it.skip("doesn't \"jam\"", async () => {
  })
})
type Size = 1 | 2
)"),
            (Lines{"half 1-1", "Cart.prototype.pay 2-7", "Till 8-13", "Till.open 9-10",
                   "Till.#lock 11-12", "till 16-19", R"(doesn't \"jam\" 17-18)", "Size 20-20"}));
}

TEST(Members, OfScripts) {
  EXPECT_EQ(
      members_of(
          "a.py",
          "class Cart:\n    @route(\n        '/',\n    )\n    async def pay(\n        self,\n    "
          "):\n        \"\"\"\ndef no(): pass\n        \"\"\"\n# def nor():\nprint(1)\n"),
      (Lines{"Cart 1-10", "Cart.pay 2-10"}));
  EXPECT_EQ(members_of("a.rb",
                       "module Shop\n  def self.open?\n    <<-END\ndef no\n    END\n  end\nend\n"),
            (Lines{"Shop 1-7", "Shop.open? 2-6"}));
  EXPECT_EQ(
      members_of("a.php",
                 "<?php\nfinal class Cart\n{\n    public function &pay($n)\n    {\n    }\n}\n"),
      (Lines{"Cart 2-7", "Cart.pay 4-6"}));
  EXPECT_EQ(members_of("a.pl", "sub declared;\nsub pay {\n}\n"), Lines{"pay 2-3"});
  EXPECT_EQ(
      members_of("a.lua",
                 "local function pay(n)\nend\nfunction Cart:sum()\nend\nM.add = function()\nend\n"),
      (Lines{"pay 1-2", "Cart:sum 3-4", "M.add 5-6"}));
  EXPECT_EQ(members_of("a.sh",
                       "pay-all () {\n\tcat <<END\nno() {\nEND\n}\nfunction sum "
                       "{\n}\ntest_expect_success 'it pays' '\n\tpay\n'\n"),
            (Lines{"pay-all 1-5", "sum 6-7", "it pays 8-10"}));
}

TEST(Members, OfOtherLanguages) {
  EXPECT_EQ(members_of("a.sql",
                       "CREATE TABLE IF NOT EXISTS shop.cart (\n  id int\n);\n\nSELECT 1;\ncreate "
                       "or replace function pay()\nBEGIN\nEND;\n"),
            (Lines{"shop.cart 1-3", "pay 6-8"}));
  EXPECT_EQ(members_of("a.hs",
                       "data Cart = Cart\npay :: Int -> Int\npay 0 = 0\npay n =\n  n\nmain = 1\n"),
            (Lines{"Cart 1-1", "pay 2-5"}));
  EXPECT_EQ(members_of("a.cmake", "function(pay n)\n  set(a b)\nendfunction()\npay(1)\n"),
            Lines{"pay 1-3"});
  EXPECT_EQ(members_of("a.scss", "@mixin pay($n) {\n  top: 0;\n}\n"), Lines{"pay 1-3"});
}

TEST(Members, AreSectionsInProseAndConfig) {
  EXPECT_EQ(
      members_of("a.md", "# Oven\n\n## Use\n\n```sh\n# no\n```\n\nCare\n----\nWipe.\n# Index\n"),
      (Lines{"Oven 1-11", "Use 3-7", "Care 9-11", "Index 12-12"}));
  EXPECT_EQ(
      members_of(
          "a.toml",
          "top = 1\n[limits]\nrows = [\n  [1, 2],\n  [\"a\"]\n]\n\n# Beeps.\n[[timer.tone]] # x\n"),
      (Lines{"top 1-1", "limits 2-6", "limits.rows 3-6", "timer.tone 8-9"}));
  EXPECT_EQ(members_of("a.ini", "[core]\na = 1\n; [no]\n"), (Lines{"core 1-3", "core.a 2-2"}));
}

TEST(Members, AreKeysInJsonAndYamlButNoneInAList) {
  EXPECT_EQ(
      members_of(
          "a.json",
          "{\n \"oven\": {\n  \"heat\": 9\n },\n \"pans\": [\n  {\n   \"size\": 1\n  }\n ]\n}\n"),
      (Lines{"oven 2-4", "oven.heat 3-3", "pans 5-9"}));
  EXPECT_EQ(members_of("a.yml", "oven:\n  heat: 9\n  note: |\n    not: this\npans:\n- size: 1\n"),
            (Lines{"oven 1-4", "oven.heat 2-2", "oven.note 3-4", "pans 5-6"}));
}

TEST(Members, MayHaveAnyModifiersAndAHeadOfSeveralLines) {
  EXPECT_EQ(
      members_of("a.kt",
                 "actual open class Pot\n  internal constructor(val n: Int) {\n  @JvmName(\"x\") "
                 "actual inline fun <T> stir(\n    n: T,\n  ): T {\n    return n\n  }\n}\n"),
      (Lines{"Pot 1-8", "Pot.stir 3-7"}));
  EXPECT_EQ(members_of("a.swift",
                       "public struct Pot {\n  public init?(n: Int) {\n    fill(n)\n  }\n  static "
                       "func == (a: Pot, b: Pot) -> Bool {\n    true\n  }\n}\n"),
            (Lines{"Pot 1-8", "Pot.init 2-4", "Pot.== 5-7"}));
  EXPECT_EQ(
      members_of("a.cs",
                 "class Pot\n{\n    [Pure] public static (int, int) Stir<T>(T n)\n        where T "
                 ": class\n    {\n        return (1, 2);\n    }\n    public int Size => 3;\n}\n"),
      (Lines{"Pot 1-9", "Pot.Stir 3-7", "Pot.Size 8-8"}));
  EXPECT_EQ(members_of("a.cpp",
                       "class POT_API Pot {\n  POT_INLINE auto stir(int n)\n      -> int {\n    "
                       "return n;\n  }\n};\n"),
            (Lines{"Pot 1-6", "Pot.stir 2-5"}));
  EXPECT_EQ(
      members_of(
          "a.rb",
          "class Pot\n  private def stir!(n)\n    n\n  end\n  def []=(at, n)\n    n\n  end\nend\n"),
      (Lines{"Pot 1-8", "Pot.stir! 2-4", "Pot.[]= 5-7"}));
}

TEST(Members, OfScriptsMayBeWrappedOrComputed) {
  EXPECT_EQ(
      members_of(
          "a.tsx",
          "const Lid = React.forwardRef<A, B>(\n  (props, ref) => {\n    return <a>it's</a>;\n  "
          "},\n);\nclass Pot {\n  *[Symbol.iterator]() {\n    stir(1);\n  }\n}\n"),
      (Lines{"Lid 1-5", "Pot 6-10", "Pot.[Symbol.iterator] 7-9"}));
  EXPECT_EQ(members_of("a.vue",
                       "<template>\n  <p>it's</p>\n</template>\n<script>\nfunction stir() {\n  "
                       "go();\n}\n</script>\n"),
            Lines{"stir 5-7"});
}

TEST(Members, AreNoneInMarkupOrAnUnknownLanguage) {
  for (const char* path : {"a.html", "a.txt", "a.unknown"})
    EXPECT_EQ(members_of(path, "# Title\n\ndef pay(n):\n  return n\n"), Lines{}) << path;
}

/// "verb old>new hosts +1-1", with a "*" in front of one that is implied.
Lines changes_of(const Report& report) {
  constexpr std::array verbs{"extracted", "inlined", "renamed", "moved",
                             "added",     "deleted", "edited"};
  Lines found;
  for (const DefinitionChange& each : report.definitions) {
    std::string line = std::string(each.is_implied ? "*" : "") +
                       verbs.at(static_cast<std::size_t>(each.verb)) + ' ';
    if (each.from && each.to && each.from->name != each.to->name) line += each.from->name + '>';
    line += each.place().name;
    for (const std::string& host : each.hosts) line += " @" + host;
    found.push_back(line + " +" + std::to_string(each.lines.inserted) + '-' +
                    std::to_string(each.lines.deleted));
  }
  return found;
}

Lines changes_in(const char* path, const std::string& before, const std::string& after,
                 const DiffOptions& options = {}) {
  return changes_of(sound_diff({file_pair(path, before, after)}, options));
}

const std::string postage =
    "    grams = sum(item.grams for item in order)\n    cost = BASE_CENTS + grams // 100\n"
    "    if order.abroad:\n        cost += CUSTOMS_CENTS\n";
const std::string checkout =
    "def checkout(order):\n    reserve(order)\n" + postage + "    charge(cost)\n\n";
const std::string shipping = "def shipping(order):\n" + postage + "    return cost\n\n";

TEST(Definitions, AreExtractedOnlyIfTheirHostCallsThem) {
  const std::string calling =
      "def checkout(order):\n    reserve(order)\n    charge(shipping(order))\n\n";
  EXPECT_EQ(changes_in("a.py", checkout, calling + shipping),
            (Lines{"edited checkout +1-1", "extracted shipping @checkout +2-0"}));
  EXPECT_EQ(changes_in("a.py", calling + shipping, checkout),
            (Lines{"edited checkout +1-1", "inlined shipping @checkout +0-2"}));
  EXPECT_EQ(
      changes_in("a.py", checkout, replaced(calling, "shipping(order)", "0") + shipping).back(),
      "added shipping +2-0");
}

TEST(Definitions, AreAddedIfTheyHoldNothingOfTheirCaller) {
  const std::string audit = "def audit(order):\n    journal.append(now(), order.number)\n";
  EXPECT_EQ(changes_in("a.py", checkout, replaced(checkout, "reserve(", "audit(") + audit),
            (Lines{"edited checkout +1-1", "added audit +2-0"}));
}

TEST(Definitions, AreRenamedOnlyIfTheirBodiesAgree) {
  EXPECT_EQ(changes_in("a.py", shipping, replaced(shipping, "shipping", "delivery")),
            Lines{"renamed shipping>delivery +1-1"});
  EXPECT_EQ(changes_in("a.py", "def open_till():\n    drawer.release()\n",
                       "def greet():\n    print(HELLO)\n"),
            (Lines{"added greet +2-0", "deleted open_till +0-2"}));
}

TEST(Definitions, MoveWithinAndBetweenFiles) {
  EXPECT_EQ(changes_in("a.c", function("alpha") + stays, stays + function("alpha")),
            Lines{"moved alpha +0-0"});
  const Report report =
      sound_diff({file_pair("a.c", stays + function("alpha", 8), stays),
                  file_pair("b.c", function("beta"),
                            function("beta") + replaced(function("alpha", 8), ", 4)", ", 44)"))});
  ASSERT_EQ(changes_of(report), Lines{"moved alpha +1-1"});
  EXPECT_EQ(report.definitions[0].to_read, 2U);
  EXPECT_EQ(report.definitions[0].place().file, FileId{1});
  EXPECT_EQ(report.moves.at(0).definition, DefinitionId{0});
}

TEST(Definitions, ATypeIsListedForItsOwnLinesAndStandsForItsMembers) {
  const std::string cart =
      "class Cart:\n    limit = 5\n\n    def pay(self):\n        return self.total\n";
  EXPECT_EQ(changes_in("a.py", cart, replaced(cart, "total", "sum")),
            Lines{"edited Cart.pay +1-1"});
  EXPECT_EQ(changes_in("a.py", cart, replaced(cart, "5", "6")), Lines{"edited Cart +1-1"});
  EXPECT_EQ(changes_in("a.py", cart, cart + "\n    def clear(self):\n        pass\n"),
            Lines{"added Cart.clear +2-0"});
  EXPECT_EQ(changes_in("a.py", cart, replaced(cart, "Cart", "Basket")),
            Lines{"renamed Cart>Basket +1-1"});
  EXPECT_EQ(changes_in("a.py", "", cart), (Lines{"added Cart +5-0", "*added Cart.pay +2-0"}));
}

TEST(Definitions, OverloadsAreToldApart) {
  const std::string one = "int pay(int cents) {\n  return charge(cents);\n}\n";
  const std::string other = "int pay(Card card) {\n  return swipe(card, TILL);\n}\n";
  EXPECT_EQ(changes_in("a.cpp", one, other + one), Lines{"added pay +3-0"});
  EXPECT_EQ(changes_in("a.cpp", one + other, one + replaced(other, "TILL", "DOOR")),
            Lines{"edited pay +1-1"});
}

TEST(Definitions, AreNotEditedByLayoutOrByWhatIsIgnored) {
  const std::string text = function("alpha");
  EXPECT_EQ(changes_in("a.c", text, replaced(text, "input, 1", "input,   1")), Lines{});
  EXPECT_EQ(changes_in("a.c", text, replaced(text, "\n", "\r\n")), Lines{});
  EXPECT_EQ(changes_in("a.c", text, replaced(text, "Computes", "Works out")), Lines{});
  const std::string dedented = replaced(shipping, "        cost +=", "    cost +=");
  EXPECT_EQ(changes_in("a.py", shipping, dedented), Lines{"edited shipping +1-1"});
  DiffOptions ignoring;
  ignoring.ignore_space = IgnoreSpace::all;
  EXPECT_EQ(changes_of(diff({file_pair("a.py", shipping, dedented)}, ignoring)), Lines{});
}

TEST(Definitions, ThatOnlyTakeARenameAreImplied) {
  std::string text;
  for (const char* name : {"one", "two", "six", "ten"})
    text += "int " + std::string(name) + "(void) {\n  return weigh(" + name + "_box);\n}\n";
  for (const std::string& change : changes_in("a.c", text, replaced(text, "weigh", "weigh_grams")))
    EXPECT_TRUE(change.starts_with("*edited")) << change;
}

TEST(Definitions, AreThoseThatWereChangedAtRandom) {
  std::mt19937 random(20);
  for (int round = 0; round < 60; ++round) {
    std::string before;
    std::string after;
    Lines expected;
    for (int number = 0; number < 10; ++number) {
      const std::string name =
          "task" + std::to_string(random() % 100000) + "x" + std::to_string(number);
      const std::string text = replaced(function(name, 4), "input", name + "_in");
      const auto fate = random() % 6;
      if (fate != 0) before += text;
      if (fate != 1) after += fate == 2 ? replaced(text, ", 2)", ", " + name + "_limit)") : text;
      if (fate <= 2)
        expected.push_back((fate == 0 ? "added " : fate == 1 ? "deleted " : "edited ") + name);
    }
    DiffOptions options;
    options.unit = round % 2 == 0 ? Unit::line : Unit::word;
    Lines found = changes_in("a.c", before, after, options);
    for (std::string& line : found)
      line = line.substr(0, line.rfind(' ')).substr(line.find_first_not_of('*'));
    std::ranges::sort(found);
    std::ranges::sort(expected);
    EXPECT_EQ(found, expected) << round;
  }
}

}  // namespace
}  // namespace swapdiff::test
