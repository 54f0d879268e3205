namespace PackageName;

/// <summary>How an envelope reports a failure inside a 2xx reply. A path starts at the root of the reply.</summary>
internal sealed record ApiSuccessRule
{
    private const string UsualCode = "^(0+|1|10{3,}|20{3,}|20[1-4])$";
    private const string SaysSuccess = "(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功|^(0+|1|10{3,}|20{3,}|20[1-4]) ((.*[^a-z])?((done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))|^([^ ]* )?(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)[ .]*$";
    private const string SaysFailure = "(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功|(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$|(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$";
    private const string GuessHint = "If this code means success, say so in the option conventions.success.";

    public string[]? Code { get; init; }

    /// <summary>The codes that mean success, where they are known.</summary>
    public string[]? Values { get; init; }
    public string[]? Flag { get; init; }
    public string[]? Message { get; init; }
    public string[]? Payload { get; init; }

    /// <summary>If it is set, an object with any other member is no envelope.</summary>
    public string[]? Members { get; init; }

    public void Check(ApiReply reply)
    {
        var body = reply.Json;
        if (body.AsMembers() is not { } members || members.Any(it => Members?.Contains(it.Name) is false)) return;
        var (code, message, flag) = (body.At(Code).ToKey(), body.At(Message).ToKey(), body.At(Flag).AsFlag());
        bool? failed = Values is not null && code is not "" ? !Values.Contains(code)
            : flag is false || Regex.IsMatch(code, "^(-[0-9]+|[45][0-9][0-9])$") ? true
            : flag is true || code is "" or "200" ? false
            : null;
        if (!(failed ?? SeemsFailed(code, message, !IsEmpty(body.At(Payload))))) return;
        var hint = failed is null ? GuessHint : null;
        throw ApiProblemException.Read(reply, message is "" ? null : message, code is "" ? null : code, hint);
    }

    private static bool IsEmpty(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => json.GetPropertyCount() == 0,
        JsonValueKind.Array => json.GetArrayLength() == 0,
        _ => json.AsFlag() is false || json.ToKey() is "",
    };

    private static bool SeemsFailed(string code, string message, bool hasPayload)
    {
        var words = $"{code} {message}".ToLowerInvariant();
        var (isUsual, saysFailure) = (Regex.IsMatch(code, UsualCode), Regex.IsMatch(words, SaysFailure));
        if (hasPayload) return !isUsual && saysFailure;
        return saysFailure || (!Regex.IsMatch(words, SaysSuccess) && (message is not "" || !isUsual));
    }
}
