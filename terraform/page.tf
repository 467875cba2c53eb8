# The dispatcher's page. A browser asks for its modules dozens at a time, which the function's concurrency cap would
# refuse, so they come from a bucket. CloudFront puts them and the page's API at one address.

locals {
  page_count = var.page == null ? 0 : 1
  page_url   = one(formatlist("https://%s/", aws_cloudfront_distribution.page[*].domain_name))

  # infra/package.sh unpacks the page beside the zip. Its sign-in.json is empty, and sign-in.tf writes the real one.
  page_folder = "${trimsuffix(var.package, ".zip")}.page"
  page_files  = var.page == null ? toset([]) : setsubtract(fileset(local.page_folder, "**"), ["sign-in.json"])

  content_types = {
    html = "text/html; charset=utf-8"
    css  = "text/css; charset=utf-8"
    js   = "text/javascript; charset=utf-8"
    csv  = "text/csv; charset=utf-8"
    json = "application/json"
    svg  = "image/svg+xml"
  }

  # CloudFront's own policies. With nothing cached, an update shows at once and a token can be passed on.
  caching_disabled_policy       = "4135ea2d-6df8-44a3-9df3-4b5a84be39ad"
  all_viewer_except_host_policy = "b689b0a8-53d0-40ab-baf2-68738e2966ac"
}

# New buckets are private and encrypted as they come, and this one holds nothing but the page.
resource "aws_s3_bucket" "page" {
  count = local.page_count

  bucket_prefix = "${var.name}-page-"

  lifecycle {
    precondition {
      condition     = contains(local.page_files, "index.html")
      error_message = "The page's files are not in ${local.page_folder}. Run infra/package.sh, and keep that folder beside the zip."
    }
  }
}

resource "aws_s3_object" "page" {
  for_each = local.page_files

  bucket        = aws_s3_bucket.page[0].id
  key           = each.key
  source        = "${local.page_folder}/${each.key}"
  source_hash   = filemd5("${local.page_folder}/${each.key}")
  content_type  = lookup(local.content_types, regex("[^.]*$", each.key), "application/octet-stream")
  cache_control = "no-cache"
}

resource "aws_s3_bucket_policy" "page" {
  count = local.page_count

  bucket = aws_s3_bucket.page[0].id
  policy = jsonencode({
    Version = "2012-10-17"
    Statement = [{
      Effect    = "Allow"
      Principal = { Service = "cloudfront.amazonaws.com" }
      Action    = "s3:GetObject"
      Resource  = "${aws_s3_bucket.page[0].arn}/*"
      Condition = { StringEquals = { "AWS:SourceArn" = aws_cloudfront_distribution.page[0].arn } }
    }]
  })
}

# CloudFront's names span regions, so they take the bucket's, which is unique.
resource "aws_cloudfront_origin_access_control" "page" {
  count = local.page_count

  name                              = aws_s3_bucket.page[0].bucket
  origin_access_control_origin_type = "s3"
  signing_behavior                  = "always"
  signing_protocol                  = "sigv4"
}

resource "aws_cloudfront_response_headers_policy" "page" {
  count = local.page_count

  name = aws_s3_bucket.page[0].bucket

  security_headers_config {
    content_security_policy {
      content_security_policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self' https: http://localhost:* http://127.0.0.1:*; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
      override                = true
    }

    content_type_options {
      override = true
    }

    referrer_policy {
      referrer_policy = "no-referrer"
      override        = true
    }
  }
}

resource "aws_cloudfront_distribution" "page" {
  count = local.page_count

  enabled             = true
  comment             = "${var.name}: the dispatcher's page"
  default_root_object = "index.html"

  origin {
    origin_id                = "files"
    domain_name              = aws_s3_bucket.page[0].bucket_regional_domain_name
    origin_access_control_id = aws_cloudfront_origin_access_control.page[0].id
  }

  origin {
    origin_id   = "api"
    domain_name = trimprefix(aws_apigatewayv2_api.page[0].api_endpoint, "https://")

    custom_origin_config {
      http_port              = 80
      https_port             = 443
      origin_protocol_policy = "https-only"
      origin_ssl_protocols   = ["TLSv1.2"]
    }
  }

  default_cache_behavior {
    target_origin_id           = "files"
    viewer_protocol_policy     = "redirect-to-https"
    allowed_methods            = ["GET", "HEAD"]
    cached_methods             = ["GET", "HEAD"]
    cache_policy_id            = local.caching_disabled_policy
    response_headers_policy_id = aws_cloudfront_response_headers_policy.page[0].id
  }

  dynamic "ordered_cache_behavior" {
    for_each = ["/v1/*", "/q/*"]

    content {
      path_pattern             = ordered_cache_behavior.value
      target_origin_id         = "api"
      viewer_protocol_policy   = "https-only"
      allowed_methods          = ["GET", "HEAD", "OPTIONS", "PUT", "POST", "PATCH", "DELETE"]
      cached_methods           = ["GET", "HEAD"]
      cache_policy_id          = local.caching_disabled_policy
      origin_request_policy_id = local.all_viewer_except_host_policy
    }
  }

  restrictions {
    geo_restriction {
      restriction_type = "none"
    }
  }

  viewer_certificate {
    cloudfront_default_certificate = true
  }
}
