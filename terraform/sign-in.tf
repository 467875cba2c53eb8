# Who may open the page: the users of a Cognito pool that the module makes, or of the terminal's own provider.

locals {
  page_users = try(var.page.users, toset([]))
  pool_count = length(local.page_users) > 0 ? 1 : 0

  page_tokens = local.pool_count == 0 ? var.jwt : {
    issuer   = "https://${aws_cognito_user_pool.page[0].endpoint}"
    audience = [aws_cognito_user_pool_client.page[0].id]
    scopes   = ["openid"]
  }
}

resource "aws_cognito_user_pool" "page" {
  count = local.pool_count

  name = var.name

  username_configuration {
    case_sensitive = false
  }

  # Or anyone could sign up, and so read the terminal's day.
  admin_create_user_config {
    allow_admin_create_user_only = true
  }

  account_recovery_setting {
    recovery_mechanism {
      name     = "verified_email"
      priority = 1
    }
  }
}

resource "aws_cognito_user_pool_domain" "page" {
  count = local.pool_count

  # Unique in the region, as it must be. A name of the user's might hold a word that Cognito reserves.
  domain       = "reslot-${aws_apigatewayv2_api.page[0].id}"
  user_pool_id = aws_cognito_user_pool.page[0].id
}

resource "aws_cognito_user_pool_client" "page" {
  count = local.pool_count

  name                                 = "page"
  user_pool_id                         = aws_cognito_user_pool.page[0].id
  generate_secret                      = false
  supported_identity_providers         = ["COGNITO"]
  allowed_oauth_flows_user_pool_client = true
  allowed_oauth_flows                  = ["code"]
  allowed_oauth_scopes                 = ["openid"]
  callback_urls                        = [local.page_url]
  logout_urls                          = [local.page_url]
  prevent_user_existence_errors        = "ENABLED"
}

# Cognito mails each a first password, which never enters Terraform's state.
resource "aws_cognito_user" "page" {
  for_each = local.page_users

  user_pool_id             = aws_cognito_user_pool.page[0].id
  username                 = each.key
  attributes               = { email = each.key, email_verified = "true" }
  desired_delivery_mediums = ["EMAIL"]
}

resource "aws_s3_object" "sign_in" {
  count = local.page_count

  bucket        = aws_s3_bucket.page[0].id
  key           = "sign-in.json"
  content_type  = "application/json"
  cache_control = "no-cache"

  content = local.pool_count == 0 ? jsonencode({
    issuer   = var.jwt.issuer
    clientId = var.page.client_id
    scope    = join(" ", distinct(concat(["openid"], slice(var.jwt.scopes, 0, min(1, length(var.jwt.scopes))))))
    audience = var.jwt.audience[0]
    }) : jsonencode({
    issuer         = local.page_tokens.issuer
    clientId       = aws_cognito_user_pool_client.page[0].id
    scope          = "openid"
    logoutEndpoint = "https://${aws_cognito_user_pool_domain.page[0].domain}.auth.${aws_cognito_user_pool.page[0].region}.amazoncognito.com/logout"
  })
}
