resource "aws_s3_bucket" "this" {
  bucket_prefix = "${var.name}-"
}

resource "aws_s3_bucket_public_access_block" "this" {
  bucket                  = aws_s3_bucket.this.id
  block_public_acls       = true
  block_public_policy     = true
  ignore_public_acls      = true
  restrict_public_buckets = true
}

resource "aws_s3_bucket_ownership_controls" "this" {
  bucket = aws_s3_bucket.this.id

  rule {
    object_ownership = "BucketOwnerEnforced"
  }
}

resource "aws_s3_bucket_server_side_encryption_configuration" "this" {
  bucket = aws_s3_bucket.this.id

  rule {
    # S3 blocks this on new buckets by itself, and providers before 6.40 would then show a change on every plan.
    blocked_encryption_types = ["SSE-C"]

    apply_server_side_encryption_by_default {
      sse_algorithm = "AES256"
    }
  }
}

# Snapshots, plans and days name trucks and hauliers, so nothing stays, whatever its key.
resource "aws_s3_bucket_lifecycle_configuration" "this" {
  bucket = aws_s3_bucket.this.id

  rule {
    id     = "expire-everything"
    status = "Enabled"

    filter {}

    expiration {
      days = var.retention_days
    }

    abort_incomplete_multipart_upload {
      days_after_initiation = 1
    }
  }
}

# A plan too large for the API comes as a signed link to the bucket, which a page must be able to follow.
resource "aws_s3_bucket_cors_configuration" "this" {
  count = length(var.cors_origins) > 0 || var.page != null ? 1 : 0

  bucket = aws_s3_bucket.this.id

  cors_rule {
    allowed_origins = concat(var.cors_origins, formatlist("https://%s", aws_cloudfront_distribution.page[*].domain_name))
    allowed_methods = ["GET"]
  }
}

resource "aws_s3_bucket_policy" "tls_only" {
  bucket = aws_s3_bucket.this.id
  policy = jsonencode({
    Version = "2012-10-17"
    Statement = [merge(local.deny_plain_http, {
      Action   = "s3:*"
      Resource = [aws_s3_bucket.this.arn, "${aws_s3_bucket.this.arn}/*"]
    })]
  })

  # S3 may refuse these two changes to one bucket when they come at once.
  depends_on = [aws_s3_bucket_public_access_block.this]
}
