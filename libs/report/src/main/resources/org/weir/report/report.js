// @ts-check
drawReport(find(".report"));
