package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.lambda.support.TestEvents.read;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reslot.api.Caller;

class CallersTest {

    private final Callers callers = new Settings(Map.of("RESLOT_TEAMS", """
            {"north": ["group:north-desk", "arn:aws:iam::111122223333:role/booking/tas"], "south": ["sub-2"]}
            """)).callers();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"jwt": {"claims": {"sub": "sub-1"}}}                                           | sub-1 |
            {"jwt": {"claims": {"sub": "sub-1", "cognito:groups": "[admins north-desk]"}}}  | sub-1 | north
            {"jwt": {"claims": {"sub": "sub-1", "cognito:groups": ["north-desk"]}}}         | sub-1 | north
            {"jwt": {"claims": {"sub": "sub-1", "cognito:groups": "not north-desk"}}}       | sub-1 |
            {"jwt": {"claims": {"sub": "sub-1", "groups": "[north-desk]"}}}                 | sub-1 |
            {"jwt": {"claims": {"sub": "sub-2", "cognito:groups": "[north-desk]"}}}         | sub-2 | south
            {"jwt": {"claims": {"client_id": "machine"}}}                                   | machine |
            {"lambda": {"principalId": "sub-2"}}                                            | sub-2 | south
            {"iam": {"userArn": "arn:aws:iam::111122223333:user/tas"}}                      | arn:aws:iam::111122223333:user/tas |
            {"iam": {"userArn": "arn:aws:sts::111122223333:assumed-role/tas/i-01"}}         | arn:aws:iam::111122223333:role/tas | north
            {"iam": {"userArn": "arn:aws:sts::444455556666:assumed-role/tas/i-01"}}         | arn:aws:iam::444455556666:role/tas |
            {"iam": {"userArn": "arn:aws:sts::1:assumed-role/a/b", "cognitoIdentity": {"identityId": "eu:1"}}} | eu:1 |
            """)
    void namesTheCallerAndItsTeam(String authorizer, String name, String team) {
        assertThat(callers.namedBy(read(authorizer))).isEqualTo(new Caller(name, team));
    }

    @Test
    void putsEveryNamedCallerButNobodyElseInTheTeamOfTheStar() {
        Callers all = new Settings(Map.of("RESLOT_TEAMS", "{\"all\": [\"*\"]}")).callers();

        assertThat(all.namedBy(read("{\"lambda\": {\"sub\": \"x\"}}"))).isEqualTo(Caller.inTeam("x", "all"));
        assertThat(all.namedBy(read("{}"))).isNull();
    }
}
