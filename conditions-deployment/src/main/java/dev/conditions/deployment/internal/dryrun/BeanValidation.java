package dev.conditions.deployment.internal.dryrun;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ValidationException;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Bean Validation as Boot sets it up for binding. Load this class only where its API is present. */
final class BeanValidation implements ConstraintValidatorFactory {

    /** A constraint's validator has an injection point. */
    static final class NeedsBeans extends ValidationException {

        private static final long serialVersionUID = 1L;
    }

    private BeanValidation() {}

    static Validator create() {
        var validator = new LocalValidatorFactoryBean();
        validator.setConstraintValidatorFactory(new BeanValidation());
        validator.setMessageInterpolator(new MessageInterpolatorFactory().getObject());
        validator.afterPropertiesSet();
        return validator;
    }

    @Override
    public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
        if (!Constructors.needsNothing(type)) {
            throw new NeedsBeans();
        }
        return BeanUtils.instantiateClass(type);
    }

    @Override
    public void releaseInstance(ConstraintValidator<?, ?> instance) {}

    static boolean needsBeans(Throwable failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof NeedsBeans;
    }
}
