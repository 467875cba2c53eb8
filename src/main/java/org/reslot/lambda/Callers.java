package org.reslot.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.api.Caller;

/** Tells who sent a request, from what the gateway's authoriser vouches for, and with which team it shares its days. */
final class Callers {

    private static final String GROUP = "group:";
    private static final String ANYONE = "*";
    private static final Pattern ROLE_SESSION = Pattern.compile("arn:([^:]+):sts::(\\d+):assumed-role/([^/]+)/.*");

    /** A role's session does not show the role's path, so a team's members are compared without it. */
    private static final Pattern ROLE_PATH = Pattern.compile("^(arn:[^:]+:iam::\\d+:role/).*/");

    private final SortedMap<String, List<String>> membersByTeam;
    private final String groupsClaim;

    Callers(SortedMap<String, List<String>> membersByTeam, String groupsClaim) {
        this.membersByTeam = membersByTeam;
        this.groupsClaim = groupsClaim;
    }

    /** The caller, or null if the authoriser names none. Its own name outranks its groups, and those outrank "*". */
    @Nullable
    Caller namedBy(JsonNode authorizer) {
        JsonNode claims = authorizer.has("jwt") ? authorizer.path("jwt").path("claims") : authorizer.path("lambda");
        String name = nameIn(claims, authorizer.path("iam"));
        if (name == null) {
            return null;
        }
        for (List<String> members : List.of(List.of(name), groupsIn(claims), List.of(ANYONE))) {
            for (Map.Entry<String, List<String>> team : membersByTeam.entrySet()) {
                if (team.getValue().stream().map(Callers::withoutRolePath).anyMatch(members::contains)) {
                    return Caller.inTeam(name, team.getKey());
                }
            }
        }
        return Caller.of(name);
    }

    /** For the queue and the schedule, which IAM guards and which may act for any team. A sole team need not be named. */
    @Nullable
    Caller actingFor(@Nullable String team) {
        String chosen = team == null && membersByTeam.size() == 1 ? membersByTeam.firstKey() : team;
        return chosen == null ? null : Caller.inTeam("reslot", chosen);
    }

    boolean hasTeam(String team) {
        return membersByTeam.containsKey(team);
    }

    /** A role is one caller, since its sessions come and go. Identities of a Cognito pool share a role, and are not. */
    private static @Nullable String nameIn(JsonNode claims, JsonNode iam) {
        String arn = ROLE_SESSION.matcher(iam.path("userArn").asText("")).replaceAll("arn:$1:iam::$2:role/$3");
        return Stream.of(
                        claims.path("sub").asText(""),
                        claims.path("principalId").asText(""),
                        claims.path("client_id").asText(""),
                        iam.path("cognitoIdentity").path("identityId").asText(""),
                        arn)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** The gateway flattens a list in a token to "[one two]". */
    private List<String> groupsIn(JsonNode claims) {
        JsonNode claim = claims.path(groupsClaim);
        String text = claim.asText("");
        List<String> groups = new ArrayList<>();
        if (claim.isArray()) {
            claim.forEach(group -> groups.add(group.asText("")));
        } else if (text.startsWith("[") && text.endsWith("]")) {
            groups.addAll(List.of(text.substring(1, text.length() - 1).split(" ", -1)));
        } else {
            groups.add(text);
        }
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .map(GROUP::concat)
                .toList();
    }

    private static String withoutRolePath(String member) {
        return ROLE_PATH.matcher(member).replaceFirst("$1");
    }
}
