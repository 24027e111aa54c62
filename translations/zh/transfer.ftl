transfer-title = 导入/导出
transfer-task = 任务
transfer-key = 按键
transfer-formats = 格式
transfer-format = 格式
transfer-file = 文件
transfer-file-hint = 本机上的路径。
transfer-members = 成员
transfer-events = 活动
transfer-attendees = 参加者
transfer-venues = 场地
transfer-pages = 页面
transfer-task-import-members = 导入成员
transfer-task-import-calendar = 导入日历
transfer-task-import-meetagain = 从 MeetAgain 导入
transfer-task-export-members = 导出成员
transfer-task-export-events = 导出活动
transfer-task-export-attendees = 导出参加者
transfer-about-import-members = 来自电子表格、通讯录或社团软件的名单。保存前会先显示结果。
transfer-about-import-calendar = iCalendar 文件。导入较新的文件会更新活动并保留报名。
transfer-about-import-meetagain = 群组的导出存档，包含成员、活动、页面以及已启用插件的条目。
transfer-about-export-members = 姓名、邮箱、角色和加入日期。CSV 和 XLSX 文件可以重新导入。
transfer-about-export-events = 过去和即将举行的活动及其时间、地点和人数。ICS 供日历程序使用。
transfer-about-export-attendees = 每个活动的报名情况，包括同行者和签到。

export-title = 导出
export-lead = 下载俱乐部的数据。这些文件含有个人信息，请妥善保管。
export-written = 已写入 { $file }。
export-replace = { $file } 已存在，将被替换。
export-not-written = 无法写入 { $file }：{ $cause }
export-not-for-a-terminal = 终端无法显示 { $format }。请用 --output 指定文件。
export-no-events = 还没有活动。

activity-core-members-imported = { $actor } 导入了成员名单
activity-core-calendar-imported = { $actor } 导入了日历
activity-core-meetagain-imported = { $actor } 导入了 MeetAgain 存档

# Options
import-option-map = 列（--map）
import-hint-map = 可选，例如 name=2,email=邮箱
import-option-encoding = 编码（--encoding）
import-hint-encoding = 可选，例如 gb18030
import-option-sheet = 工作表（--sheet）
import-hint-sheet = 可选：名称或序号
import-option-date-order = 日期顺序（--date-order）
import-hint-date-order = 可选：dmy 或 mdy
import-option-from = 起始日期（--from）
import-hint-from = 可选：略过此日之前的场次（YYYY-MM-DD）
import-option-timezone = 时区
import-hint-timezone = 存档中时间所用的时区

# The report
import-question = 要导入吗？目前尚未保存任何内容。
import-dry-run = 这是试运行：没有做任何更改。
import-counts = { $title }：新建 { $created }，更新 { $updated }，未变 { $unchanged }，跳过 { $skipped }
import-counts-with-removed = { $title }：新建 { $created }，更新 { $updated }，未变 { $unchanged }，跳过 { $skipped }，移除 { $removed }
import-line = 第 { $line } 行
import-line-of = 第 { $line } 行（{ $label }）
import-remark = { $place }：{ $text }
import-skipped = 已跳过。{ $reason }
import-shortened = 有一段文字被截短为 { $most } 个字符。
import-unreadable = 无法读取 { $file }：{ $cause }
import-too-large = 文件超过 { $most } MiB 的上限。

# Member lists that cannot be read
import-too-many-rows = 名单超过 { $most } 行的上限。请拆分成多个文件。
import-unpacks-too-large = 表格解压后超过 { $most } MiB。请只把名单另存为 CSV。
import-too-many-cells = 表格超过 { $most } 个单元格。请只把名单另存为 CSV。
import-empty = 文件中没有任何行。
import-markup = 这是 HTML 或 XML 页面，不是表格文件。请用电子表格软件打开，另存为 xlsx 或 CSV。
import-not-a-table = 这不是 CSV、TSV、xlsx、xls 或 ods 文件。请把名单另存为其中一种格式。
import-password = 工作簿设有密码。请另存一份不带密码的副本。
import-damaged = 工作簿已损坏或不完整（{ $detail }）。请重新保存。
import-unclosed-quote = 有个单元格以引号开头，却没有结束的引号。
import-unknown-encoding = 无法识别 --encoding { $label }。请尝试 utf-8、utf-16le、windows-1252 或 gb18030。
import-ambiguous-encoding = 这不是 UTF-8，也无法判断其编码。请用 --encoding 指定（可能是 { $likely }）。
import-wrong-encoding = 这不是有效的 { $encoding }。请更正该行，或用 --encoding 指定其他编码。
import-no-such-sheet = 没有名为“{ $wanted }”的工作表。--sheet 可用序号或以下名称：{ $sheets }。
import-several-sheets = 多个工作表含有人员（{ $sheets }）。请用 --sheet 选择一个。
import-second-table = 这里开始了另一张列不同的表。请把它放到单独的文件中。
import-bad-map = --map 无法使用“{ $entry }”。请写成 name=2,email="邮箱" 的形式，可用字段：{ $fields }。
import-no-such-column = --map 为 { $field } 指定了“{ $wanted }”列，但表中没有这一列。
import-sensitive-column = 第 { $column } 列含有银行信息或 IP 地址，这些内容不会被导入。请将其从 --map 中去掉。
import-no-name-column = 无法判断哪一列是姓名。请用 --map name=列 或 --map first_name=列,last_name=列 指定（表头或从 1 开始的序号）。
import-ambiguous-columns = 列 { $first } 和 { $second } 都可能是 { $field }。请选择一列，例如 --map { $field }={ $number }。
import-ambiguous-date = 此人是否已退会取决于如何理解 { $value }。请加上 --date-order dmy 或 --date-order mdy。
import-unknown-date-order = 无法识别 --date-order { $value }。请使用 dmy 或 mdy。

# Rows of member lists
import-columns = 使用的列（可用 --map 更改）：
import-columns-of-sheet = 使用工作表“{ $sheet }”中的列（可用 --map 更改）：
import-no-name = 既没有姓名也没有邮箱。
import-not-a-person = 这是标题、合计或备注，不是人员。
import-repeated-header = 这是重复的表头。
import-shifted-cells = 单元格比表头多。含有分隔符的单元格需要加引号。
import-unreadable-leaving-date = 无法识别退会日期。请更正，或用 --map left= 忽略该列
import-invalid-address = 邮箱无效，已略过。
import-name-from-address = 没有姓名，以邮箱的前半部分代替。
import-rounded-id = 成员编号被电子表格四舍五入了，已略过。
import-unknown-role = 角色不是成员、组织者或管理员，已略过。
import-unreadable-joining-date = 无法识别加入日期，已略过。
import-ambiguous-joining-date = 加入日期有两种读法，已略过。请加上 --date-order dmy 或 mdy。
import-duplicate-row = 与第 { $line } 行是同一个人。
import-shared-id = 第 { $line } 行的另一个人使用了此成员编号，因此这里略过了编号。
import-shared-address = 第 { $line } 行使用了同一邮箱，因此这位成员没有邮箱。请用 `clubroom member invite` 邀请对方。
import-address-taken = 该邮箱属于另一位成员，已略过。
import-address-kept = 此人自行管理账号，保留其原有邮箱。
import-address-changed = 原邮箱为 { $old }。
import-name-kept = 此人自行管理账号，保留姓名 { $name }。
import-renamed = 原姓名为 { $old }。
import-left = 此人已退会。
import-left-but-member = 名单显示此人已退会，但其在这里仍是成员：导入不会删除任何人。
import-ambiguous-name = 有多位成员同名。请在该行补充邮箱或成员编号。
import-unconfirmed = 此人从未确认注册。
import-namesake = 已有同名成员，现另行添加。如果是同一个人，请删除其中一条记录。
import-organizer = 将成为组织者。
import-admin-as-organizer = 名单中为管理员，但只会成为组织者：名单不能产生管理员。如有需要请用 `clubroom member role`。
import-role-kept = 保留角色“{ $role }”：导入不会更改现有成员的角色。
import-status-kept = 保留状态“{ $status }”：导入不会更改现有成员的状态。

# Calendars
import-not-a-calendar = 这不是 iCalendar 文件：缺少 BEGIN:VCALENDAR 行。如果是 ZIP 文件，请先解压。
import-untitled = 未命名活动
import-cut-off = 文件在此处中断。
import-unfinished = 该条目缺少 END:VEVENT 行。
import-no-start = 该条目没有开始时间。
import-bad-value = { $property } 的值无法使用：{ $value }
import-exclusion-rule = 该条目用规则排除日期（EXRULE），不支持这种写法。
import-duplicate-entry = 第 { $line } 行的条目具有相同的 UID 和版本，已改用该条目。
import-unknown-zone = 无法识别时区 { $name }，已使用 { $used }。
import-swapped = 该条目的结束早于开始，两者已对调。
import-guessed-encoding = 该文件不是 UTF-8 编码，已按 { $encoding } 读取。如果文字显示有误，请另存为 UTF-8 后重新导入。
import-rule-dropped = 没有其他日期符合该条目的规则，已不带规则导入。
import-rule-no-frequency = 规则没有说明重复频率（FREQ）。
import-rule-invalid = 规则中有无效的部分：{ $part }
import-rule-start = 规则必须始于 1900 年至 2999 年之间。
import-rule-no-dates = 没有符合规则的日期。
import-rule-too-much = 规则的行数过多，或会生成过多场次。
import-before-from = 有 { $count } 个场次早于 { $from }。
import-all-dates-deleted = 文件中已删除其所有场次。
import-too-many-dates = 场次超过 { $most } 个。请用 --from 略过较早的场次。
import-dates-removed = 有 { $count } 个场次已不在文件中：已删除，有人报名的则改为取消。
import-private = 该条目标为私密，因此仅成员可见。

# MeetAgain
import-not-an-archive = 这不是 ZIP 文件，或者文件已损坏或不完整。
import-archive-too-large = 存档解压后超过 { $most } MiB。
import-bad-index = 存档中的 export.json 无法使用：{ $reason }
import-wrong-format = 其格式不是“{ $format }”。
import-member-missing = 存档中没有该文件。
import-member-damaged = 无法解压该文件。
import-picture-left-out = 已略过图片。{ $reason }
import-no-such-zone = 无法识别此时区。请写成 Asia/Shanghai 这样的形式。
import-zone-used = 时间按 { $zone } 解读（可用 --timezone 更改）。
import-not-a-list = 这不是列表。
import-not-a-record = 这不是一条记录。
import-unknown-keys = 以下键无法识别，未读取：{ $keys }
import-unknown-languages = 已略过以下语言的文字：{ $codes }
import-user-without-address = 没有有效的邮箱。
import-becomes-admin = { $name }（{ $email }）将成为管理员。
import-becomes-organizer = { $name }（{ $email }）将成为组织者。
import-location-unusable = 缺少 ref，或者名称和城市都没有。
import-series-without-dates = 该系列没有活动。
import-series-closed = 规则“{ $rule }”无法使用，该系列不会再生成场次。
import-page-twice = 前面的页面使用了相同的 slug。
import-page-moved = 其地址已被占用或无法使用，现为 /page/{ $slug }。
import-new-home = 该页将成为首页。原首页仍保留在页面列表中。
import-unknown-block = 已略过一个类型为 { $kind } 的区块。
import-bad-button = 按钮“{ $label }”没有可用的链接，已略过。
import-plugin-off = 对应的插件未启用。请运行 `clubroom plugin enable { $plugin }` 后重新导入。
import-no-plugin = 本程序没有可接收此类条目的插件。
import-tags-dropped = 已略过标签：存档中只有标签编号，没有名称。
